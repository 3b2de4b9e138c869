import { execFileSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { json } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { findOnPath } from "../../src/platform/process.ts";

const LOGIN = "octo";

/** Points the real `gh` at a GitHub on loopback that can create repositories. Pushes land in bare ones on disk. */
export async function useGitHub(world) {
  const gh = findOnPath("gh");
  if (!gh) throw new Error("This test needs the GitHub CLI. Install gh, or run .ci/run.");
  fs.symlinkSync(gh, path.join(world.bin, "gh"));
  const store = path.join(world.base, "github");
  const run = (...args) => execFileSync("git", args, { env: world.env, encoding: "utf8" }).trimEnd();
  const github = {
    created: [],
    folder: (repository) => path.join(store, `${repository}.git`),
    git: (repository, ...args) => run("-C", github.folder(repository), ...args),
    /** Called with the bare repository's folder once it exists. */
    onCreate() {},
  };

  function create(input) {
    const owner = input.ownerId || LOGIN;
    const folder = github.folder(`${owner}/${input.name}`);
    if (fs.existsSync(folder)) return { errors: [{ message: "Name already exists on this account" }] };
    run("init", "--quiet", "--bare", folder);
    github.created.push(input);
    github.onCreate(folder);
    const url = `http://github.localhost/${owner}/${input.name}`;
    return { data: { createRepository: { repository: { id: "R", name: input.name, owner: { login: owner }, url } } } };
  }

  async function answer(request) {
    const { pathname } = new URL(request.url, "http://api.github.localhost");
    const login = pathname === "/user" ? LOGIN : /^\/users\/(.+)/.exec(pathname)?.[1];
    if (login) return { login, node_id: login, type: login === LOGIN ? "User" : "Organization" };
    if (pathname !== "/graphql") return undefined;
    const { query, variables } = await json(request);
    return query.includes("createRepository") ? create(variables.input) : { data: { viewer: { login: LOGIN } } };
  }

  const server = http.createServer(async (request, response) => {
    const body = await answer(request);
    response.writeHead(body ? 200 : 404, { "content-type": "application/json" }).end(JSON.stringify(body ?? {}));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());

  const proxy = `http://127.0.0.1:${server.address().port}`;
  Object.assign(world.env, {
    GH_TOKEN: "dummy",
    GH_HOST: "github.localhost",
    GH_NO_UPDATE_NOTIFIER: "1",
    http_proxy: proxy,
    https_proxy: proxy,
  });
  for (const scheme of ["http", "https"])
    run("config", "--global", "--add", `url.${store}/.insteadOf`, `${scheme}://github.localhost/`);
  return github;
}
