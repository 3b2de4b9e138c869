import { refusal } from "./schema.js";

// Pull requests that stand on real branches of a bare repository. A check's `log` is what its job printed.

const tipOf = (github, repository, branch) =>
  github.git(repository, "for-each-ref", "--format=%(objectname)", `refs/heads/${branch}`);

const pullsOf = (github) =>
  [...github.repositories.values()].flatMap(({ items }) => items.filter((item) => item.repository));

/** It allows a second pull request from one branch, so that a test can see a duplicate. */
export function openFromBranch(
  github,
  { repositoryId: repository, baseRefName: base, headRefName: branch, title, body },
) {
  const head = tipOf(github, repository, branch);
  if (!head || !tipOf(github, repository, base)) throw refusal("UNPROCESSABLE", "Head and base must be branches.");
  const pull = github.repositories
    .get(repository)
    .addPull({ repository, base, branch, head, title, body, reviews: [] });
  github.onHead(pull);
  return pull;
}

export function followBranches(github) {
  for (const pull of pullsOf(github).filter(({ state }) => state === "OPEN")) {
    const head = tipOf(github, pull.repository, pull.branch);
    if (head && head !== pull.head) github.onHead(Object.assign(pull, { head }));
  }
}

/** Squashes, whatever the method. The base must not have moved since the branch began. */
export function mergeBranch(github, pull) {
  const git = (...args) => github.git(pull.repository, ...args);
  git("merge-base", "--is-ancestor", pull.base, pull.head);
  git(
    "update-ref",
    `refs/heads/${pull.base}`,
    git("commit-tree", "-p", pull.base, "-m", pull.title, `${pull.head}^{tree}`),
  );
  pull.state = "MERGED";
}

export function answerAboutPulls(github, route, search) {
  const [, kind, key] = /\/(collaborators|commits|jobs)\/([^/]+)\/(?:permission|check-runs|logs)$/.exec(route) ?? [];
  if (kind === "collaborators") return { body: { permission: github.permissions[key] ?? "read" } };
  const jobs = pullsOf(github).flatMap(({ head, checks }) => checks.map((check) => ({ ...check, head })));
  if (kind === "jobs") return jobs[key]?.log ? { body: jobs[key].log } : undefined;
  const runs = jobs.map(({ name, head, conclusion }, id) => ({
    id,
    name,
    head,
    conclusion: conclusion?.toLowerCase() ?? null,
  }));
  const [size, page] = [search.get("per_page") ?? 30, search.get("page") ?? 1];
  const own = runs.filter(({ head }) => head === key);
  return kind && { body: { check_runs: own.slice((page - 1) * size, page * size) } };
}
