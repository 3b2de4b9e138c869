import { expect, onTestFinished, test, vi } from "vitest";
import { carryOut, propose } from "../../../src/workflows/triage/apply/apply.ts";
import { FINDINGS, saveResult } from "../../../src/workflows/triage/record.ts";
import { connected } from "../../platform/github/connected.js";
import { FAILURES } from "../../support/github/server.js";

const VOICE = { login: "octo", prefix: "[bot]" };
const LATER = "2026-06-01T00:00:00Z";
const ANSWER = { kind: "question", verdict: "ANSWERED", draftAnswer: "Use --port, @reporter.", confidence: "high" };
const FIX = { kind: "bugfix-pr", verdict: "CORRECT", risk: "low" };
const BUG = { kind: "bug", verdict: "NOT_A_BUG", severity: "low", affectedFiles: [] };
const CITED = { claim: "", source: "commit", path: "README.md", start: 1, end: 1, quote: "# Sample" };

const isWrite = ({ query }) => query.startsWith("mutation");

async function triaged() {
  const connection = await connected();
  const { world, server, repository, github } = connection;
  world.env.PAWL_HOME = `${world.home}/state`;
  vi.stubEnv("PAWL_HOME", world.env.PAWL_HOME);
  onTestFinished(() => vi.unstubAllEnvs());

  function analysed(item, action, fields, more) {
    const { number, title, url, updatedAt, head } = item;
    const finding = {
      ...Object.fromEntries(Object.keys(FINDINGS[fields.kind].shape).map((key) => [key, ""])),
      ...fields,
    };
    const evidence = [{ ...CITED, verified: true, url: `${repository.url}/blob/c/README.md#L1` }];
    const result = { version: 1, number, title, url, updatedAt, head, commit: "c", run: "r", partial: [] };
    saveResult(repository, { ...result, finding, evidence, action, ...more });
    return item;
  }
  const plan = () => propose(github, VOICE);
  const act = (proposal) => carryOut(github, VOICE, proposal);
  return { ...connection, analysed, plan, act, writes: () => server.mutations.map(({ name }) => name) };
}

test("after a yes, and only then, it comments, closes and merges, and a second time does nothing", async () => {
  const { world, server, repository, analysed, writes } = await triaged();
  const apply = (...flags) => world.pawl("triage", "apply", "octo/widget", ...flags);
  const question = analysed(repository.addIssue(), "close", ANSWER);
  analysed(repository.addIssue(), "comment", BUG);
  const pull = analysed(repository.addPull({ unknownFor: 1 }), "merge", FIX);
  world.write("pawl.json", { triage: { prefix: "[helper]" } });
  expect(await apply()).toMatchObject({ code: 2, stdout: expect.stringContaining("Use --port") });
  expect(await apply("9", "--yes")).toMatchObject({ code: 2 });
  expect(await apply("1", "--yes", "--dry-run")).toMatchObject({ code: 0 });
  expect(await world.pawl("triage", "--dry-run", "apply", "octo/widget", "--yes")).toMatchObject({ code: 2 });
  expect(writes()).toEqual([]);

  const { code, json } = await apply("--yes", "--json");
  expect([code, ...json.actions.map(({ status }) => status)]).toEqual([0, "done", "done", "done"]);
  expect(repository.items.map(({ state }) => state)).toEqual(["CLOSED", "OPEN", "MERGED"]);
  expect(question.comments[0].body).toMatch(/^\[helper\] .*@\u200breporter.*README\.md#L1/s);
  expect(server.mutations.at(-1)).toMatchObject({ mergeMethod: "SQUASH", expectedHeadOid: pull.head });

  world.write("pawl.json", {});
  analysed(repository.item(2), "comment", BUG);
  expect((await apply("--yes", "--json")).json.actions).toMatchObject([{ number: 2, status: "skipped" }]);
  expect(writes()).toHaveLength(4);
});

test("each merge condition refuses on its own, read again after the yes", async () => {
  const { repository, analysed, act, plan, writes } = await triaged();
  const pull = analysed(repository.addPull(), "merge", FIX);
  const [proposal] = await plan();
  expect(proposal.decision).toEqual({ action: "merge", head: pull.head });
  const ready = structuredClone(pull);
  const [approval] = ready.reviews;
  const check = (more) => ({ checks: [...ready.checks, more] });
  const judged = (fields) => ({ finding: { ...proposal.result.finding, ...fields } });
  for (const [reason, change, stored] of [
    ["CI has not all passed (failed)", check({ name: "lint", conclusion: "CANCELLED" })],
    ["CI has not all passed (failed)", check({ context: "deploy", state: "ERROR" })],
    ["CI has not all passed (pending)", check({ name: "lint", conclusion: null })],
    ["CI has not all passed (skipped)", check({ name: "lint", conclusion: "SKIPPED" })],
    ["CI has not all passed (none)", { checks: [] }],
    ["its head is not approved (none)", { reviews: [{ ...approval, canPush: false }] }],
    ["its head is not approved (none)", { reviewDecision: "REVIEW_REQUIRED" }],
    ["its head is not approved (stale)", { reviews: [{ ...approval, commit: "b".repeat(40) }] }],
    [
      "its head is not approved (changes-requested)",
      { reviews: [{ author: "b", state: "CHANGES_REQUESTED" }, approval] },
    ],
    ["it is a draft", { draft: true }],
    ["it is not cleanly mergeable (CONFLICTING, CLEAN)", { mergeable: "CONFLICTING" }],
    ["it is not cleanly mergeable (MERGEABLE, BEHIND)", { mergeState: "BEHIND" }],
    ["it is not cleanly mergeable (UNKNOWN, UNKNOWN)", { unknownFor: 99 }],
    ["its head is not the one reviewed", { head: "b".repeat(40) }],
    ["it changed since it was analysed", { updatedAt: LATER }],
    ["it is closed", { state: "CLOSED" }],
    ["it was not judged correct", {}, judged({ verdict: "INCOMPLETE" })],
    ["its side effects are risky", {}, judged({ risk: "medium" })],
    ["it is not a bug fix", {}, judged({ kind: "other-pr" })],
    ["it has no verified evidence", {}, { evidence: [] }],
    ["the agent did not see all of it", {}, { partial: ["diff: 1 of 2 bytes"] }],
  ]) {
    Object.assign(pull, ready, change);
    expect(await act({ ...proposal, result: { ...proposal.result, ...stored } })).toEqual({
      status: "refused",
      reason,
    });
  }
  expect(writes()).toEqual([]);
});

test.each([
  ["a push in the last instant", { head: "b".repeat(40) }, undefined, "Head branch"],
  [
    "a check that fails during a rate limit",
    { checks: [{ name: "test", conclusion: "FAILURE" }] },
    FAILURES.secondaryLimit,
    "CI",
  ],
])("%s stops the merge", async (_, change, reply, reason) => {
  const { server, repository, analysed, act, plan } = await triaged();
  const pull = analysed(repository.addPull(), "merge", FIX);
  server.intercept = (request) => (isWrite(request) && Object.assign(pull, change) ? reply : undefined);
  expect(await act((await plan())[0])).toEqual({ status: "refused", reason: expect.stringContaining(reason) });
  expect(pull.state).toBe("OPEN");
});

test("a comment whose reply was lost is not posted again, and the question is then closed", async () => {
  const { server, repository, analysed, act, plan, writes } = await triaged();
  analysed(repository.addIssue(), "close", ANSWER);
  server.intercept = async (request, proceed) =>
    isWrite(request) && (await proceed()) ? FAILURES.badGateway : undefined;
  await expect(act((await plan())[0])).rejects.toMatchObject({ exit: 3 });
  server.intercept = () => {};
  expect(await act((await plan())[0])).toEqual({ status: "done" });
  expect(writes()).toEqual(["addComment", "closeIssue"]);

  Object.assign(repository.item(1), { state: "OPEN", updatedAt: LATER });
  expect(await plan()).toMatchObject([{ decision: { action: "none" } }]);
});

test("of two machines that comment at once, one comment stays", async () => {
  const { server, repository, analysed, act, plan } = await triaged();
  const issue = analysed(repository.addIssue(), "comment", BUG);
  const [proposal] = await plan();
  server.intercept = async (request) => {
    if (!isWrite(request)) return;
    server.intercept = () => {};
    await act(proposal);
  };
  expect(await act(proposal)).toMatchObject({ reason: expect.stringContaining("was taken back") });
  expect(issue.comments).toHaveLength(1);
});

test("a reply that arrives just before the answer keeps the question open", async () => {
  const { server, repository, analysed, act, plan, writes } = await triaged();
  const issue = analysed(repository.addIssue(), "close", ANSWER);
  server.intercept = (request) => void (isWrite(request) && issue.comments.push("One more thing."));
  expect(await act((await plan())[0])).toMatchObject({ status: "refused" });
  expect(writes()).toEqual(["addComment"]);
});

test("a bug is never closed, and a changed item is left alone", async () => {
  const { repository, analysed, plan } = await triaged();
  analysed(repository.addIssue(), "close", BUG);
  analysed(repository.addIssue(), "close", ANSWER).updatedAt = LATER;
  expect((await plan()).map(({ decision }) => decision.action)).toEqual(["comment", "none"]);
});
