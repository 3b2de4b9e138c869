import { execFileSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { text } from "node:stream/consumers";
import { findOnPath } from "../../../src/platform/process.ts";
import { newIssue, newPull } from "./items.js";
import { answerAboutPulls, followBranches } from "./pulls.js";
import { LOGIN, rootOf } from "./root.js";
import { execute } from "./schema.js";

const HOST = "github.localhost";
const NOT_FOUND = { status: 404, body: { message: "Not Found" } };

/** Replies for `intercept` to give. */
export const FAILURES = {
  badGateway: { status: 502, body: "Bad Gateway" },
  forbidden: { status: 403, body: { message: "Resource not accessible by integration" } },
  secondaryLimit: { status: 403, headers: { "retry-after": "1" }, body: { message: "A secondary rate limit." } },
  hourlyLimit: {
    headers: { date: new Date(1_000_000).toUTCString(), "x-ratelimit-remaining": "0", "x-ratelimit-reset": "1600" },
    body: { errors: [{ type: "RATE_LIMITED", message: "API rate limit exceeded" }] },
  },
};

/**
 * Points the world's real `gh` and git at a GitHub on loopback, whose repositories are bare ones on disk.
 *
 *     const repository = github.addRepository("octo/widget"); // Holds the world's commits.
 *     repository.addIssue({ title: "How do I start it?", labels: ["question"] });
 *     repository.addPull({ title: "fix: a crash", draft: true });
 */
export async function startGitHub(world) {
  const gh = findOnPath("gh");
  if (!gh) throw new Error("This test needs the GitHub CLI. Install gh, or run .ci/run.");
  fs.symlinkSync(gh, path.join(world.bin, "gh"));
  const store = path.join(world.base, "github");
  const run = (...args) => execFileSync("git", args, { env: world.env, encoding: "utf8" }).trimEnd();
  const github = {
    repositories: new Map(),
    /** Each request, as `{ method, route, query, variables }`. */
    requests: [],
    /** Each attempt to change something, as `{ name, ...input }`. */
    mutations: [],
    created: [],
    folder: (repository) => path.join(store, `${repository}.git`),
    git: (repository, ...args) => run("-C", github.folder(repository), ...args),
    /** Called with the bare repository's folder once gh has created it. */
    onCreate() {},
    /** Sees each request first, and may give `{ status, headers, body }`. `proceed()` does what was asked. */
    intercept(_request, _proceed) {},
    /** Called with a pull request that was opened from a branch, at first and whenever its head moves. */
    onHead(_pull) {},
    /** Each login's permission. Anyone else may read. */
    permissions: {},
    addRepository,
    close: () => server.close().closeAllConnections(),
  };

  function addRepository(fullName, { empty = false } = {}) {
    run(...(empty ? ["init"] : ["clone", world.dir]), "--quiet", "--bare", github.folder(fullName));
    const [owner, name] = fullName.split("/");
    const [url, items] = [`http://${HOST}/${fullName}`, []];
    const adder = (create, route) => (fields) => {
      const number = fields?.number ?? (items.at(-1)?.number ?? 0) + 1;
      items.push({ id: `${fullName}#${number}`, url: `${url}/${route}/${number}`, ...create(number, fields) });
      return items.at(-1);
    };
    const repository = {
      host: HOST,
      owner,
      name,
      url,
      items,
      item: (number) => items.find((item) => item.number === number),
      tip: () => github.git(fullName, "for-each-ref", "--format=%(objectname)", "refs/heads/main"),
      addIssue: adder(newIssue, "issues"),
      addPull: adder(newPull, "pull"),
    };
    github.repositories.set(fullName, repository);
    return repository;
  }

  const root = rootOf(github);
  async function answer(request, search) {
    const { method, route } = request;
    followBranches(github);
    if (route === "/graphql") return { body: await execute(request, root) };
    if (method !== "GET") {
      github.mutations.push({ name: `${method} ${route}` });
      return NOT_FOUND;
    }
    const login = route === "/user" ? LOGIN : /^\/users\/(.+)/.exec(route)?.[1];
    if (login) return { body: { login, node_id: login, type: login === LOGIN ? "User" : "Organization" } };
    const [, name, head] = /^\/repos\/(.+)\/compare\/.+\.\.\.(\w+)$/.exec(route) ?? [];
    const pull = github.repositories.get(name)?.items.find((item) => item.head === head);
    return pull ? { body: pull.diff } : (answerAboutPulls(github, route, search) ?? NOT_FOUND);
  }

  const server = http.createServer(async (incoming, response) => {
    const { pathname: route, searchParams } = new URL(incoming.url, `http://api.${HOST}`);
    const sent = await text(incoming);
    const request = { query: "", ...(route === "/graphql" && JSON.parse(sent)), method: incoming.method, route };
    github.requests.push(request);
    const proceed = () => answer(request, searchParams);
    const { status = 200, headers, body } = (await github.intercept(request, proceed)) ?? (await proceed());
    const plain = typeof body === "string";
    response.writeHead(status, { "content-type": plain ? "text/plain" : "application/json", ...headers });
    response.end(plain ? body : JSON.stringify(body));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  const proxy = `http://127.0.0.1:${server.address().port}`;
  Object.assign(world.env, {
    GH_TOKEN: "dummy",
    GH_HOST: HOST,
    GH_NO_UPDATE_NOTIFIER: "1",
    http_proxy: proxy,
    https_proxy: proxy,
  });
  for (const scheme of ["http", "https"])
    run("config", "--global", "--add", `url.${store}/.insteadOf`, `${scheme}://${HOST}/`);
  return github;
}
