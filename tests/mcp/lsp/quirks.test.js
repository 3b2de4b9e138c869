import path from "node:path";
import { expect, test } from "vitest";
import { lspProject } from "../../support/lsp-project.js";
import { ROOT } from "../../support/paths.js";

/** The fake stands in under the real server's name, and so gets its quirks. */
function project(name, files) {
  const command = ["node", path.join(ROOT, "tests/support/fake-quirky-server.cjs"), name];
  return lspProject({ ...files, "pawl.json": { lsp: { servers: { [name]: { command } } } } });
}

test("a bash rename reaches the files that source the script", async () => {
  const world = project("bash", { "lib.sh": "old() { :; }", "main.sh": ". ./lib.sh; old" });
  await world.call("rename", { file: "lib.sh", line: 1, column: 1, new_name: "fresh" });
  expect(["lib.sh", "main.sh"].map(world.read)).toEqual(["fresh() { :; }", ". ./lib.sh; fresh"]);
});

test("clangd's references follow an edit of another file", async () => {
  const world = project("clangd", { "a.h": "", "a.c": "old", "b.c": "" });
  const references = () => world.call("find_references", { file: "a.c", line: 1, column: 1 });
  expect(await references()).toBe("1 reference:\na.c:1:1 old");
  world.write("b.c", "old");
  expect(await references()).toBe("2 references:\na.c:1:1 old\nb.c:1:1 old");
});

test("clangd checks an unchanged file again once its header has changed", async () => {
  const world = project("clangd", { "a.h": "first", "a.c": "old" });
  expect(await world.call("diagnostics", { file: "a.c" })).toContain("error: first");
  world.write("a.h", "second");
  expect(await world.call("diagnostics", { file: "a.c" })).toContain("error: second");
});
