import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { PLUGIN, ROOT } from "./paths.js";

/**
 * Installs the plugin as a user does: the real `claude` clones it from a git URL. A directory install would hide
 * missing build output. Call `useHosts(world, model, ["claude"])` first. Returns the installed copy's folder.
 */
export async function installPlugin(world) {
  const server = await serveGit(world, await publish(world));
  try {
    const url = `http://127.0.0.1:${server.address().port}/pawl.git`;
    await succeed(world, "claude", ["plugin", "marketplace", "add", url]);
    await succeed(world, "claude", ["plugin", "install", "pawl@pawl"]);
  } finally {
    server.close();
    server.closeAllConnections();
  }
  const listed = await succeed(world, "claude", ["plugin", "list", "--json"]);
  return listed.json.find(({ id }) => id === "pawl@pawl").installPath;
}

export async function succeed(world, command, args, options) {
  const result = await world.exec(command, args, options);
  if (result.code !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${result.stdout}${result.stderr}`);
  return result;
}

/** Commits the plugin, with the files of the real repository that decide what an install copies and fetches. */
export async function publish(world) {
  const cwd = path.join(world.base, "published", "pawl.git");
  fs.cpSync(PLUGIN, cwd, { recursive: true, verbatimSymlinks: true });
  for (const file of [".gitignore", "pnpm-lock.yaml"]) fs.copyFileSync(path.join(ROOT, file), path.join(cwd, file));
  for (const args of [["init"], ["add", "--all"], ["commit", "--message", "Publish"]]) {
    await succeed(world, "git", args, { cwd });
  }
  return cwd;
}

/** Git's smart protocol, which the shallow clone of an install needs. `git upload-pack` does the talking. */
async function serveGit(world, repository) {
  const server = http.createServer((request, response) => {
    const advertising = request.method === "GET";
    const args = ["upload-pack", "--stateless-rpc", ...(advertising ? ["--advertise-refs"] : []), repository];
    response.setHeader("content-type", `application/x-git-upload-pack-${advertising ? "advertisement" : "result"}`);
    if (advertising) response.write("001e# service=git-upload-pack\n0000");
    const git = spawn("git", args, { env: world.env, stdio: ["pipe", "pipe", "ignore"] });
    request.pipe(git.stdin).on("error", () => {}); // Advertising reads no input.
    git.stdout.pipe(response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}
