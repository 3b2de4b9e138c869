import path from "node:path";
import { expect, test, vi } from "vitest";
import { chooseServer } from "../../../src/mcp/lsp/choose-server.ts";
import { endServers } from "../../../src/mcp/lsp/pool.ts";
import { lspProject } from "../../support/lsp-project.js";
import { ROOT } from "../../support/paths.js";
import { isRunning } from "../../support/processes.js";

const fake = { command: ["node", path.join(ROOT, "tests/support/fake-language-server.cjs")], extensions: [".X"] };
const file = "a.x";

function project(text, { initialization, ...limits } = {}) {
  const world = lspProject({
    [file]: text,
    heard: "",
    "pawl.json": { lsp: { servers: { fake: { ...fake, initialization } }, ...limits } },
  });
  return {
    ...world,
    check: (more) => world.call("diagnostics", { file, ...more }),
    pids: () => world.read("pids").trim().split("\n").map(Number),
  };
}

test("one process serves parallel calls, follows the disk, and says what was cut", async () => {
  const world = project("old");
  for (const answer of await Promise.all([world.check(), world.check()])) expect(answer).toContain("error: old");
  world.write(file, "one two three");
  expect(await world.check({ limit: 1 })).toBe("3 diagnostics:\na.x:1:1 error: one\nCut: 2 more not shown.");
  expect(world.pids()).toHaveLength(1);
});

test("silence, or a report on an older version, is not a clean file", async () => {
  await expect(project("silent", { timeout: "2s" }).check()).rejects.toThrow("No answer yet");
});

test("an answer given while loading is asked for again", async () => {
  expect(await project("a").call("find_references", { file, line: 1, column: 1 })).toBe("1 reference:\na.x:1:1 a");
});

test("a late report from before another file changed is not a clean file", async () => {
  const world = project("include");
  world.write("other.x", "old");
  expect(await world.check()).toContain("error: old");
  world.write("other.x", "newer");
  await world.call("goto_definition", { file, line: 1, column: 1 });
  expect(await world.check()).toContain("error: newer");
});

test("a request that the server drops is put again, and one that it lacks is named", async () => {
  const world = project("a");
  expect(await world.call("goto_definition", { file, line: 1, column: 1 })).toBe("1 definition:\na.x:1:1 a");
  await expect(world.call("symbols", { file })).rejects.toThrow("does not offer textDocument/documentSymbol");
});

test("a call that the host cancels is cancelled in the server, and frees its turn", async () => {
  const [world, host] = [project("a"), new AbortController()];
  const heard = (word) => expect.poll(() => world.read("heard"), { timeout: 30_000 }).toContain(word);
  const waiting = world.call("symbols", { file, query: "a" }, host.signal);
  await heard("asked");
  host.abort(new Error("Never mind"));
  await expect(waiting).rejects.toThrow("Never mind");
  await heard("cancelled");
  expect(await world.check()).toContain("error: a");
});

test("a server is asked to end before it is signalled", async () => {
  const world = project("a");
  await world.check();
  // However slow the machine, the server's time to answer does not run out.
  const timeout = vi.spyOn(AbortSignal, "timeout").mockReturnValue(new AbortController().signal);
  await endServers().finally(() => timeout.mockRestore());
  expect(world.read("heard")).toBe("shutdown\nexit\n");
});

test.each([
  [{ positionEncoding: "utf-8" }, "counts columns in utf-8"],
  [{ diagnosticProvider: {} }, "did not check the file"],
])("a server that offers %j and breaks the protocol gives no answer", async (initialization, cause) => {
  await expect(project("a", { initialization }).check()).rejects.toThrow(cause);
});

test("a crash is retried once, then reported, and the next call starts anew", async () => {
  const world = project("crash");
  await expect(world.check()).rejects.toThrow("exit code 3");
  expect(world.pids()).toHaveLength(2);
  world.write(file, "fine");
  expect(await world.check()).toContain("fine");
});

test("an idle server is ended, and comes back when needed", async () => {
  const world = project("a", { idleTimeout: "1s" });
  await world.check();
  await expect.poll(() => world.pids().some(isRunning), { timeout: 20_000 }).toBe(false);
  expect(await world.check()).toContain("error: a");
});

test.each([
  [{ file: "gone.x" }, "There is no file"],
  [{ file: "../home/.gitconfig" }, "outside the project"],
  [{ file, line: 9 }, "ends at line 1"],
  [{ file, column: 9 }, "ends at column 1"],
  [{ file: "pids.unknown" }, "No language server is set up"],
  [{ file: "a.gleam" }, "gleam is not installed"],
])("%j is refused with its cause", async (input, cause) => {
  const world = lspProject({ [file]: "a", "pids.unknown": "a", "a.gleam": "a" });
  await expect(world.call("goto_definition", { line: 1, column: 1, ...input })).rejects.toThrow(cause);
});

test("the project's copy wins, and settings win over OpenCode's file", () => {
  const world = lspProject({
    "app/pyproject.toml": "",
    ".venv/bin/pyright-langserver": "",
    ".opencode/lsp.json": { lsp: { pyright: { env: { FROM: "opencode" }, initialization: { a: 1 } } } },
    "pawl.json": { lsp: { servers: { pyright: { env: { FROM: "pawl" } } } } },
  });
  expect(chooseServer(world.dir, world.path("app/src/a.py"))).toMatchObject({
    program: world.path(".venv/bin/pyright-langserver"),
    root: world.path("app"),
    env: { FROM: "pawl" },
    initialization: { a: 1 },
  });
});
