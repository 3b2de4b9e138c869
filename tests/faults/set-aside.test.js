import { expect, test } from "vitest";
import { loopProject, task } from "../support/loop-project.js";
import { killedAt } from "../support/processes.js";

test.each([
  ["rewrote the ignore rules", `write(".gitignore", "dist")`],
  ["forced ignored files in", `git("add", "--force", ".")`],
])("the user's ignored files stay when work that %s is set aside", async (_, deed) => {
  const world = loopProject({
    tasks: [task("T1")],
    files: { ".gitignore": ".env\ndata/\n", ".env": "mine", "data/rows": "mine too", ".venv/.gitignore": "*" },
    script: `({ write, git, done }) => { write("a.txt", "BROKEN"); ${deed}; return done(); }`,
  });
  expect((await world.loop("--attempts=1")).code).toBe(1);
  expect([".env", "data/rows", ".venv/.gitignore"].map(world.read)).toEqual(["mine", "mine too", "*"]);
  expect(world.git("status", "--porcelain", "--", ":!to-do.json")).toBe("");
});

test("an edit made after a kill in the middle of setting work aside survives the resume", async () => {
  const script = ({ write, done }) => write("a.txt", "BROKEN") ?? done();
  const [twin, world] = [1, 2].map(() => loopProject({ tasks: [task("T1")], script }));
  const { json } = await twin.loop("--attempts=1", "--json");
  const journal = twin.read(`${json.folder}/journal.jsonl`).split("\n");
  const written = journal.findIndex((line) => line.includes('"T1:set-aside"')); // The first line is not appended.

  expect((await world.loop("--attempts=1", killedAt("after", written))).signal).toBe("SIGKILL");
  expect([world.refs().length, world.read("a.txt")]).toEqual([1, "BROKEN"]);
  world.write("a.txt", "mended by hand");
  expect((await world.pawl("resume")).code).toBe(1);
  expect(world.read("a.txt")).toBe("mended by hand");
});
