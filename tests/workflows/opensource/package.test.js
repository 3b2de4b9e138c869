import fs from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { packageProject } from "../../../src/workflows/opensource/package/package.ts";
import { sandbox } from "../../support/sandbox.js";

afterEach(() => vi.unstubAllEnvs());

function project(files = {}, internal = []) {
  const world = sandbox({ files, git: false });
  vi.stubEnv("PAWL_HOME", world.home);
  const pack = (choices = {}, more = {}) => {
    const result = packageProject({ folder: world.dir, source: world.dir, internal }, { choices, ...more });
    return { ...result, actions: Object.fromEntries(result.files.map(({ file, action }) => [file, action])) };
  };
  return Object.assign(world, { pack });
}

const commandsIn = (text) =>
  /```sh\n(.*?)\n```/s
    .exec(text)[1]
    .split("\n")
    .map((line) => line.replace(/ +#.*/, ""));

test.each([
  ["nothing known", { "notes.txt": "" }, []],
  ["npm", { "package.json": { scripts: { test: "x", lint: "x", "a; b": "x" } } }, ["npm test", "npm run lint"]],
  ["npm's stand-in test", { "package.json": { scripts: { test: "echo no test specified" } } }, []],
  ["pnpm", { "package.json": { scripts: { build: "x" } }, "pnpm-lock.yaml": "" }, ["pnpm run build"]],
  ["pip", { "requirements.txt": "pytest==8\n" }, [".venv/bin/python -m pytest"]],
  ["pytest configured but not installed", { "pyproject.toml": '[project]\nname = "x"\n[tool.pytest]\n' }, []],
  ["uv", { "pyproject.toml": '[project]\ndependencies = ["ruff"]\n', "uv.lock": "" }, ["uv run ruff check ."]],
  ["a Rust library", { "Cargo.toml": "", "src/lib.rs": "" }, ["cargo build", "cargo test"]],
  ["a Go program", { "go.mod": "", "main.go": "package main\n" }, ["go run .", "go build ./...", "go test ./..."]],
  ["Compose", { "compose.yaml": "" }, ["docker compose up", "docker compose down"]],
  ["Make", { Makefile: "build := x\n.PHONY: lint\ntest check: a\n\ttrue\n" }, ["make test", "make check"]],
])("CLAUDE.md offers only the commands that exist: %s", (_, files, commands) => {
  const world = project(files);
  world.pack();
  expect(commandsIn(world.read("CLAUDE.md"))).toEqual(["./setup.sh", ...commands]);
});

test("CLAUDE.md stays under 100 lines in a sprawling project", () => {
  const many = Array.from({ length: 150 }, (_, index) => `part${index}`);
  const tasks = ["dev", "start", "run", "serve", "build", "test", "check", "lint", "typecheck", "format", "fmt"];
  const world = project({
    ...Object.fromEntries([...many.map((name) => `${name}/a`), "go.mod", "Cargo.toml", "app.py"].map((f) => [f, ""])),
    ".env.example": many.map((name) => `${name}=\n`).join(""),
    "package.json": { scripts: Object.fromEntries(tasks.map((name) => [name, "x"])) },
    Makefile: `${tasks.join(" ")}:\n`,
  });
  world.pack();
  expect(world.read("CLAUDE.md").split("\n").length).toBeLessThan(100);
});

test("setup.sh runs from anywhere, and keeps a filled-in .env", async () => {
  const world = project({ ".env.example": "PORT=\n" });
  world.pack({ description: "$(touch x) `touch x`" });
  const setup = () => world.exec(world.path("setup.sh"), [], { cwd: world.home });
  expect(await setup()).toMatchObject({ code: 0 });
  expect(world.read(".env")).toBe("PORT=\n");
  world.write(".env", "PORT=1\n");
  await setup();
  expect([world.read(".env"), world.exists("x")]).toEqual(["PORT=1\n", false]);
});

test("a second run changes nothing, and remembers the choices", () => {
  const world = project({ "README.md": "# Mine\n" });
  world.pack({ license: "bsd-3-clause", owner: "octo" });
  const { actions, release } = world.pack();
  expect(new Set(Object.values(actions))).toEqual(new Set(["unchanged", "kept"]));
  expect(release).toMatchObject({ license: "BSD-3-Clause", owner: "octo" });
});

test("new choices reach untouched files, but not edited or deleted ones", () => {
  const world = project();
  world.pack();
  world.write("CLAUDE.md", "Mine\n");
  fs.rmSync(world.path("CONTRIBUTING.md"));
  expect(world.pack({ name: "other" }).actions).toMatchObject({ "README.md": "updated", "CONTRIBUTING.md": "omitted" });
  expect(world.read("CLAUDE.md")).toBe("Mine\n");
  expect(world.read("README.md")).not.toContain("CONTRIBUTING");
});

test("a README is extended in its own encoding and line ends", () => {
  const before = Buffer.from("\ufeff# Café\r\nText", "utf16le");
  const world = project({ "readme.md": before });
  world.pack();
  const after = fs.readFileSync(world.path("readme.md"));
  expect(after.subarray(0, before.length)).toEqual(before);
  expect(after.toString("utf16le")).toContain("\r\n\r\n## Using Claude Code\r\n");
});

test("nothing is written through a link", () => {
  const world = project({ "../outside/README.md": "Outside\n" });
  fs.symlinkSync("../outside", world.path(".github"));
  fs.symlinkSync("../outside/README.md", world.path("README.md"));
  world.pack();
  expect(fs.readdirSync(world.path("../outside"))).toEqual(["README.md"]);
  expect(world.read("README.md")).toBe("Outside\n");
});

test("a licence is replaced only when that is asked for", () => {
  const world = project({ COPYING: "Ours\n" });
  expect(world.pack({ license: "MIT" })).toMatchObject({ release: { license: null }, warnings: [expect.any(String)] });
  expect([world.read("COPYING"), world.exists("LICENSE")]).toEqual(["Ours\n", false]);
  world.pack({ holder: "A $& B" }, { replaceLicense: true });
  expect(world.read("COPYING")).toMatch(/^MIT License\n\nCopyright \(c\) \d{4} A \$& B\n/);
});

test("the manifest's licence is the default, and one that disagrees is a warning", () => {
  const world = project({ "Cargo.toml": '[package]\nname = "crab"\nlicense = "GPL-3.0-only"\n' });
  expect(world.pack()).toMatchObject({ release: { name: "crab", license: "GPL-3.0" }, warnings: [] });
  expect(world.read("LICENSE")).toContain("GNU GENERAL PUBLIC LICENSE");
  expect(world.pack({ license: "Apache-2.0" }).warnings).toEqual([expect.stringContaining("GPL-3.0-only")]);
});

test("a description stays one line of text", () => {
  const world = project();
  world.pack({ description: "# <b>\n```\n[a](b) @notes.md snake_case" });
  expect(world.read("CLAUDE.md").split("\n")[2]).toBe("\\# \\<b\\> \\`\\`\\` \\[a\\](b) \\@notes.md snake_case");
});

test.each([{ name: "a b" }, { name: "--push" }, { name: "acme-api" }, { owner: "a/b" }, { license: "WTFPL" }])(
  "%o is refused before anything is written",
  (choices) => {
    const world = project({}, ["Acme"]);
    expect(() => world.pack(choices)).toThrow(`--${Object.keys(choices)[0]}`);
    expect(fs.readdirSync(world.dir)).toEqual([]);
  },
);

test("a proprietary licence that is kept is a warning, and an open one is not", () => {
  expect(project({ LICENSE: "All rights reserved. Confidential." }).pack().warnings).toHaveLength(1);
  expect(project({ LICENSE: "All rights reserved. Redistribution and use…" }).pack().warnings).toEqual([]);
});

test("an owner that is an internal word is kept for publishing, and written to no file", () => {
  const world = project({}, ["acme"]);
  const { release, files } = world.pack({ owner: "acme-labs" });
  expect(release.owner).toBe("acme-labs");
  for (const { file } of files) expect(world.read(file), file).not.toContain("acme");
});
