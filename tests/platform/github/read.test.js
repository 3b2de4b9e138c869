import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { z } from "zod";
import { fetchDiff } from "../../../src/platform/github/diff.ts";
import { fetchFailedLogs } from "../../../src/platform/github/failed-logs.ts";
import { fetchWritersRemarks } from "../../../src/platform/github/feedback.ts";
import { fetchOpenItems } from "../../../src/platform/github/fetch-items.ts";
import { query } from "../../../src/platform/github/graphql.ts";
import { fetchDefaultBranch, resolveRepository } from "../../../src/platform/github/repository.ts";
import { FAILURES } from "../../support/github/server.js";
import { connected } from "./connected.js";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

test("a repository is found by name, by address and by the folder's remote", async () => {
  const { world, client, github } = await connected();
  const { host, owner, name, url } = github;
  await expect(resolveRepository(client)).rejects.toMatchObject({ exit: 2 });
  world.git("config", "--global", "--remove-section", `url.${world.base}/github/`);
  world.git("remote", "add", "origin", `${url}.git`);
  for (const given of ["octo/widget", `${host}/octo/widget`, `${url}.git`, undefined]) {
    expect(await resolveRepository(client, given)).toEqual({ host, owner, name, url });
  }
  for (const given of ["widget", "octo/absent"]) {
    await expect(resolveRepository(client, given)).rejects.toMatchObject({ exit: 2 });
  }
  expect(await fetchDefaultBranch(github)).toEqual({ branch: "main", commit: world.git("rev-parse", "HEAD") });
});

test("the log of a failed check is found past the first page", async () => {
  const { repository, github } = await connected();
  const passed = times(100, (index) => ({ name: `job ${index}`, conclusion: "SUCCESS" }));
  const checks = [...passed, { name: "last", conclusion: "FAILURE", log: "boom" }];
  const { head } = repository.addPull({ repository: "octo/widget", checks });
  expect(await fetchFailedLogs(github, head)).toEqual([{ name: "last", log: "boom" }]);
});

test("1,200 open items are all fetched, with no mutation", async () => {
  const { server, repository, github } = await connected();
  times(1200, (index) => (index % 8 ? repository.addIssue() : repository.addPull()));
  repository.addIssue({ state: "CLOSED" });
  const items = await fetchOpenItems(github);
  expect(items.map(({ number }) => number)).toEqual(times(1200, (index) => 1200 - index));
  expect(items.flatMap(({ partial }) => partial)).toEqual([]);
  expect(server.mutations).toEqual([]);
});

test("the lists inside a 144-file pull request are paged too", async () => {
  const { repository, github } = await connected();
  const files = times(144, (index) => `src/${index}.js`);
  repository.addPull({
    author: null,
    files,
    comments: times(205, String),
    checks: times(101, (index) => ({ name: `job ${index}`, conclusion: index < 100 ? "SUCCESS" : "FAILURE" })),
    reviews: times(101, (index) => ({ state: index < 100 ? "APPROVED" : "CHANGES_REQUESTED" })),
  });
  const [pull] = await fetchOpenItems(github);
  expect(pull.files.map(({ path }) => path)).toEqual(files);
  expect(pull.comments.map(({ body }) => body)).toEqual(times(205, String));
  expect(pull).toMatchObject({ author: "ghost", ci: "failed", review: "changes-requested", partial: [] });
});

test("a list that GitHub cuts short is called partial", async () => {
  const { server, repository, github } = await connected();
  repository.addPull();
  server.intercept = async (_, proceed) => {
    const reply = await proceed();
    const [pull] = reply.body.data.repository.page.nodes;
    pull.changedFiles = 3412;
    pull.commits.nodes[0].commit.statusCheckRollup.contexts.totalCount = 2;
    return reply;
  };
  expect(await fetchOpenItems(github, { type: "pr" })).toMatchObject([
    { ci: "unknown", partial: ["files: 1 of 3412", "contexts: 1 of 2"] },
  ]);
});

test("filters choose by type, labels, time, count and number", async () => {
  const { repository, github } = await connected();
  repository.addIssue({ labels: ["bug", "ui"] });
  repository.addPull({ labels: ["bug"], updatedAt: "2026-03-01T00:00:00Z" });
  repository.addIssue();
  repository.addIssue({ state: "CLOSED" });
  for (const [filters, numbers] of [
    [{ type: "issue" }, [3, 1]],
    [{ labels: ["bug", "ui"] }, [1]],
    [{ since: "2026-02-01" }, [2]],
    [{ limit: 2 }, [3, 2]],
    [{ numbers: [1, 2, 1] }, [2, 1]],
  ]) {
    expect((await fetchOpenItems(github, filters)).map(({ number }) => number)).toEqual(numbers);
  }
  for (const number of [4, 5]) {
    await expect(fetchOpenItems(github, { numbers: [number] })).rejects.toMatchObject({ exit: 2 });
  }
});

test.each([
  ["forbidden", []],
  ["badGateway", [1000, 2000, 4000, 8000, 16_000]],
])("a later page that stays %s is an error, not the end", async (failure, expected) => {
  const { server, repository, github, waits } = await connected();
  times(101, () => repository.addIssue());
  server.intercept = ({ variables }) => (variables.after ? FAILURES[failure] : undefined);
  await expect(fetchOpenItems(github)).rejects.toMatchObject({ exit: 3 });
  expect(waits).toEqual(expected);
});

test("rate limits and an outage on a later page are waited out, as long as GitHub says", async () => {
  const { server, repository, github, waits } = await connected();
  times(101, () => repository.addIssue());
  const failures = [FAILURES.hourlyLimit, FAILURES.secondaryLimit, FAILURES.badGateway];
  server.intercept = ({ variables }) => (variables.after ? failures.shift() : undefined);
  expect(await fetchOpenItems(github)).toHaveLength(101);
  expect(waits).toEqual([601_000, 1000, 4000]);
});

test("an abort ends a wait", async () => {
  const { server, github } = await connected();
  server.intercept = () => FAILURES.hourlyLimit;
  const stop = new AbortController();
  const onWait = () => setImmediate(() => stop.abort(new Error("Stopped.")));
  await expect(fetchOpenItems({ ...github, sleep: undefined, signal: stop.signal, onWait })).rejects.toThrow(
    "Stopped.",
  );
});

test("a read sends no mutation, and a field outside the published schema fails", async () => {
  const { server, github } = await connected();
  const write = 'query A { viewer { login } } mutation B { closeIssue(input: { issueId: "1" }) { clientMutationId } }';
  await expect(query(github, write, {}, z.unknown())).rejects.toThrow("cannot hold a mutation");
  expect(server.requests).toEqual([]);
  await expect(query(github, "{ viewer { shoeSize } }", {}, z.unknown())).rejects.toThrow("shoeSize");
});

test("a diff comes whole, cut at a line, or not at all, and says which", async () => {
  const { server, repository, github } = await connected();
  const pull = repository.addPull({ diff: "+one\r\n\r\n+two\n" });
  expect(await fetchDiff(github, pull)).toEqual({ text: pull.diff, partial: [] });
  expect(await fetchDiff(github, pull, 10)).toEqual({ text: "+one\r\n\r\n", partial: ["diff: 8 of 13 bytes"] });
  server.intercept = () => ({ status: 406, body: { message: "Too large" } });
  expect(await fetchDiff(github, pull)).toEqual({ text: "", partial: [expect.stringContaining("Too large")] });
});

test("a diff says that it lacks binary files", async () => {
  const { repository, github } = await connected();
  const pull = repository.addPull({ diff: "diff --git a/x b/x\nBinary files a/x and b/x differ\n" });
  expect((await fetchDiff(github, pull)).partial).toEqual([expect.stringContaining("binary")]);
});

test("a page that GitHub gives up on is asked for in halves", async () => {
  const { server, repository, github } = await connected();
  times(8, () => repository.addPull());
  server.intercept = ({ variables }) => (variables.pageSize > 10 ? FAILURES.badGateway : undefined);
  expect(await fetchOpenItems(github, { type: "pr" })).toHaveLength(8);
});

test("a network that is down for a moment is waited out", async () => {
  const { server, client, github } = await connected();
  const replace = standInForGh(client, 'echo "error connecting to api.github.localhost" >&2; exit 1');
  await fetchDefaultBranch({ ...github, sleep: async () => replace() });
  expect(server.requests).toHaveLength(1);
});

test("a log with colour codes is read through a gh that holds those back", async () => {
  const { repository, client, github } = await connected();
  const checks = [{ name: "test", conclusion: "FAILURE", log: "unread" }];
  const { head } = repository.addPull({ repository: "octo/widget", checks });
  standInForGh(
    client,
    `case "$*" in
      *--allow-escape-sequences) printf 'HTTP/2.0 200 OK\\n\\nboom'; exit ;;
      */logs*) echo "the response contains terminal escape sequences; pass --allow-escape-sequences" >&2; exit 1 ;;
    esac`,
  );
  expect(await fetchFailedLogs(github, head)).toEqual([{ name: "test", log: "boom" }]);
});

test("a review that has not been sent is no remark", async () => {
  const { server, repository, github } = await connected();
  server.permissions.octo = "admin";
  const comments = ["SUBMITTED", "PENDING"].map((state) => ({ author: "octo", body: state, state }));
  const { number } = repository.addPull({ threads: [{ path: "a.js", line: 1, comments }] });
  expect(await fetchWritersRemarks(github, number)).toMatchObject([{ body: "SUBMITTED" }]);
});

/** Runs `script` ahead of the real gh, until the function that it returns is called. */
function standInForGh({ root, env }, script) {
  const file = path.join(root, "gh");
  fs.writeFileSync(file, `#!/bin/sh\n${script}\nPATH='${env.PATH}' exec gh "$@"\n`, { mode: 0o755 });
  env.PATH = `${root}${path.delimiter}${env.PATH}`;
  return () => fs.rmSync(file);
}
