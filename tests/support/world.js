import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { PAWL } from "./paths.js";

/** A Node that was itself installed from npm has no npm beside it. */
const NPM = [path.dirname(process.execPath), ...process.env.PATH.split(path.delimiter)]
  .map((folder) => path.resolve(folder, "npm"))
  .find((file) => fs.existsSync(file));

/**
 * A throwaway user: an empty home, a project, and an environment that holds nothing of this machine's.
 * An agent CLI is on its PATH only once something puts it into `bin`.
 */
export function createWorld({ files = { "README.md": "# Sample\n" }, git = true, commit = git } = {}) {
  const base = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "pawl-")));
  const [home, dir, bin, tmp] = ["home", "my project", "bin", "tmp"].map((name) => path.join(base, name));
  for (const folder of [home, dir, bin, tmp]) fs.mkdirSync(folder);
  fs.symlinkSync(process.execPath, path.join(bin, "node"));
  if (NPM) fs.symlinkSync(NPM, path.join(bin, "npm"));
  fs.writeFileSync(
    path.join(home, ".gitconfig"),
    "[user]\nname = Test\nemail = test@example.com\n[init]\ndefaultBranch = main\n",
  );
  const env = { HOME: home, TMPDIR: tmp, PATH: `${bin}:/usr/bin:/bin`, LANG: "C.UTF-8", GIT_CONFIG_NOSYSTEM: "1" };
  const running = new Set();

  const world = {
    base,
    home,
    dir,
    bin,
    env,
    path: (file) => path.resolve(dir, file),
    exists: (file) => fs.existsSync(world.path(file)),
    read: (file) => fs.readFileSync(world.path(file), "utf8"),
    /** Writes text, bytes, or anything else as JSON. */
    write(file, content, options) {
      const raw = typeof content === "string" || Buffer.isBuffer(content);
      fs.mkdirSync(path.dirname(world.path(file)), { recursive: true });
      fs.writeFileSync(world.path(file), raw ? content : `${JSON.stringify(content, null, 2)}\n`, options);
    },
    git: (...args) => execFileSync("git", args, { cwd: dir, env, encoding: "utf8", stdio: "pipe" }).trimEnd(),

    /** Starts a program. Await the result for `{code, stdout, stderr, json}`; its `child` is there at once. */
    exec(command, args, { cwd = dir, env: extra, input = "" } = {}) {
      const child = spawn(command, args, { cwd, env: { ...env, ...extra } });
      const output = { stdout: "", stderr: "" };
      for (const stream of ["stdout", "stderr"]) {
        child[stream].setEncoding("utf8").on("data", (text) => {
          output[stream] += text;
        });
      }
      child.stdin.on("error", () => {}).end(input);
      running.add(child);
      const ended = once(child, "close").then(([code, signal]) => {
        running.delete(child);
        return Object.defineProperty({ code, signal, ...output }, "json", { get: () => JSON.parse(output.stdout) });
      });
      return Object.assign(ended, { child });
    },
    /** Runs the CLI. A last argument that is an object holds the options of `exec`. */
    pawl(...args) {
      const options = typeof args.at(-1) === "object" ? args.pop() : {};
      return world.exec(process.execPath, [PAWL, ...args], options);
    },
    async dispose() {
      await Promise.all([...running].map((child) => child.kill() && once(child, "close")));
      fs.rmSync(base, { recursive: true, force: true, maxRetries: 5 });
    },
  };

  for (const [file, content] of Object.entries(files)) world.write(file, content);
  if (git) world.git("init", "--quiet");
  if (commit) {
    world.git("add", "--all");
    world.git("commit", "--quiet", "--allow-empty", "--message", "Start");
  }
  return world;
}
