import { globSync } from "glob";
import { expect, onTestFinished, test, vi } from "vitest";
import { installPlugin } from "../support/install-plugin.js";
import { useHosts } from "../support/real-hosts.js";
import { sandbox } from "../support/sandbox.js";
import { startModel } from "../support/scripted-model.js";

const SERVER = `const server = require("node:http").createServer((_, response) => response.end(process.argv[2]));
server.listen(0, "127.0.0.1", () => require("node:fs").writeFileSync("port", String(server.address().port)));`;

test("in real Claude Code a block stops the tool, a warning is heard, and a dev server moves to tmux", async () => {
  const world = sandbox({ files: { "package.json": { scripts: { dev: "node server.js" } }, "server.js": SERVER } });
  const steps = [
    // Were the guard to fail, this would only add an empty commit to the sandbox.
    { shell: "git commit --no-verify --allow-empty -m Skipped" },
    { write: { path: world.path("NOTES.md"), content: "Stray" } },
    { shell: `npm run dev -- "it's 'quoted'"` },
  ];
  const model = await startModel(({ turn }) => steps[turn] ?? { text: "Done." });
  onTestFinished(model.close);
  useHosts(world, model, ["claude"]);
  await installPlugin(world);
  world.env.TMUX_TMPDIR = world.env.TMPDIR; // A tmux server of the sandbox's own.
  const sockets = () => globSync("tmux-*/*", { cwd: world.env.TMPDIR, absolute: true });
  onTestFinished(() => Promise.all(sockets().map((socket) => world.exec("tmux", ["-S", socket, "kill-server"]))));

  const { json } = await world.exec("claude", ["-p", "--allowedTools", "Bash,Write", "--output-format", "json"], {
    input: "Go",
  });

  const heard = (turn) => JSON.stringify(model.requests.find((request) => request.turn === turn).body.messages);
  expect(json.result).toBe("Done.");
  expect([world.git("log", "--format=%s"), heard(1).includes("pre:bash:destructive")]).toEqual(["Start", true]);
  expect([1, 2].map((turn) => heard(turn).split("pre:write:doc-file-warning").length - 1)).toEqual([0, 1]);
  await vi.waitFor(() => expect(world.read("port")).not.toBe(""), 30_000);
  expect(await (await fetch(`http://127.0.0.1:${world.read("port")}`)).text()).toBe("it's 'quoted'");
  expect((await world.exec("tmux", ["-S", ...sockets(), "list-sessions"])).stdout).toContain("pawl-");
});
