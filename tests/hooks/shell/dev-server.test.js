import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test, vi } from "vitest";
import { consult } from "../../../src/hooks/dispatch.ts";
import { hookWorld } from "../../support/hook-events.js";

const scripts = { start: "node cli.js", "dev:web": "vite --host", "dev:seed": "node seed.js" };

function project(profile) {
  const world = hookWorld({ profile, files: { "package.json": JSON.stringify({ scripts }) } });
  return { ...world, first: async (command, facts) => (await consult(world.bash(command, facts)))[0] };
}

test.each([
  "npm run dev",
  "npm run dev:web 2>&1",
  "pnpm --filter web dev",
  "yarn workspace web start",
  "npm -w web run dev",
  "npx vite@latest",
  "next dev",
  "python3 manage.py runserver",
  "uv run uvicorn app:app --reload",
  "bundle exec rails s",
  "hugo server -D",
  "flask run -h 0.0.0.0",
  "python3 -m http.server -d public",
  "npx turbo run dev",
  "npx nx run web:serve",
  "npx serve -s build",
  "node node_modules/vite/bin/vite.js",
  "./gradlew bootRun",
])("%s moves into tmux, and what comes out passes", async (command) => {
  const { first } = project();
  const rewrite = await first(command);
  expect(rewrite).toMatchObject({
    kind: "rewrite",
    background: false,
    command: expect.stringContaining("new-session"),
  });
  expect(await first(rewrite.command)).toBeUndefined();
});

test.each([
  "npm run dev &",
  "timeout 5 npm run dev",
  "tmux new -d 'npm run dev'",
  "npm run dev:seed",
  "npm run devtools",
  "npm start",
  "npm install vite",
  "vite build",
  "vite --help",
  "vite -v",
  "rails s -d",
  "npx turbo run build --filter dev",
  "node build.js --watch-list x",
  "echo npm run dev",
])("%s is left alone", async (command) => {
  expect(await project().first(command)).toBeUndefined();
});

test.each([
  "npm run dev | tee log",
  "npm run dev > log",
  "vite --port $(cat port)",
  "npm run dev; ls",
  "npx concurrently npm:dev 'tsc -w'",
  "sh -c 'ls; vite'",
])("%s runs unchanged in the background", async (command) => {
  expect(await project().first(command)).toMatchObject({ kind: "rewrite", command, background: true });
});

test("other commands stay outside tmux, and are still judged", async () => {
  const { first } = project();
  expect((await first("npm ci && npm run dev")).command).toMatch(/^npm ci && if tmux /);
  expect(await first("git stash clear && npm run dev")).toMatchObject({ kind: "block" });
});

test("without tmux the host's background run is used, and one that was asked for is left alone", async () => {
  const { first, home } = project();
  vi.stubEnv("PATH", home);
  expect(await first("npm run dev")).toMatchObject({ command: "npm run dev", background: true });
  expect(await first("npm run dev", { background: true })).toBeUndefined();
});

test("strict blocks a server, suggests what passes, and reminds of tmux for long commands", async () => {
  const { first } = project("strict");
  for (const command of ["npm run dev", "npm run dev | cat"]) {
    const { kind, instead } = await first(command);
    expect(kind).toBe("block");
    expect(await first(/`(.+)`/.exec(instead)[1].replace("COMMAND", command))).toBeUndefined();
  }
  expect(await first("cargo build")).toMatchObject({ id: "pre:bash:tmux-reminder" });
  expect(await first("test -f build")).toBeUndefined();
});

test("in real tmux, the server has its folder, words and environment, and starts only once", async () => {
  const { first, write, root, base } = project();
  const server = write("web app/bin/vite", '#!/bin/sh\necho "$PWD|$A|$B|$1|$2"\nexec sleep 60\n');
  fs.chmodSync(server, 0o755);
  vi.stubEnv("PAWL_HOME", path.join(base, "it's 100%d #S"));
  const env = { PATH: `${path.dirname(server)}:${process.env.PATH}`, TMUX_TMPDIR: base, HOME: base, B: "kept" };
  const shell = (line) => execFileSync("bash", ["-c", line], { cwd: root, env, encoding: "utf8" });

  const { command, text } = await first(`cd "web app" && A='x y' vite "it's" '$B "q"' # serve`);
  const [read, stop] = text.match(/`[^`]+`/g).map((code) => code.slice(1, -1));
  try {
    shell(command);
    const expected = `${root}/web app|x y|kept|it's|$B "q"`;
    await vi.waitFor(() => expect(shell(`${read} 2>&1; true`)).toContain(expected), { timeout: 20_000, interval: 200 });
    expect(shell(command)).toContain("already running");
  } finally {
    spawnSync("bash", ["-c", stop], { env });
  }
});
