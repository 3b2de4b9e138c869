import { expect, test } from "vitest";
import { isDependencyOrCache } from "../../../../src/workflows/opensource/rules/dependencies.ts";
import { madeUp, project } from "../fork/project.js";

test("dependencies and caches are told from source with a like name", () => {
  const { source } = project({});
  const made = ["node_modules", "a/node_modules/b.js", ".venv/", "a/__pycache__/b.pyc"];
  const all = [...made, "src/cache/a.js", "dist/a.js", "src/target/a.rs"];
  expect(all.filter((file) => isDependencyOrCache(source, file))).toEqual(made);
});

test("a folder that is only named like a tool's is copied and cleaned, and one with the tool's marker is not", async () => {
  const own = ["bin/venv", "src/target/debug/mod.rs", "src/venv/create.py", "vendor/bundle/index.js"];
  const made = ["venv/pyvenv.cfg", "venv/lib/a.py", "env/conda-meta/history", "target/debug/.cargo-lock"];
  const { fork, read } = project({
    ...Object.fromEntries([...own, ...made, "web/vendor/bundle/ruby/a.rb"].map((file) => [file, ""])),
    "src/venv/.env": `WEATHER_KEY=${madeUp("weather")}\n`,
    "src/venv/create.py": `call("${madeUp("weather")}")\n`,
  });
  const { files, leftOut } = await fork();
  expect(files).toEqual([".env.example", ".gitignore", ...own]);
  expect(read("src/venv/create.py")).toContain("WEATHER_KEY");
  const dependencies = leftOut.filter(({ kind }) => kind === "dependency").map(({ file }) => file);
  expect(dependencies).toEqual(["env/", "target/debug/", "venv/", "web/vendor/bundle/"]);
});
