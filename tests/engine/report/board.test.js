import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { z } from "zod";
import { WORKFLOWS } from "../../../src/cli/workflows.ts";
import { overviewOf } from "../../../src/engine/report/board.ts";
import { reportPage } from "../../../src/engine/report/page.ts";
import { sandbox } from "../../support/sandbox.js";

const options = {
  backend: "claude",
  allow: [],
  yolo: false,
  maxRuns: 9,
  maxDuration: 1e6,
  timeout: 1,
  idleTimeout: 1,
  prices: {},
};
const usage = { inputTokens: 1, cachedTokens: 0, outputTokens: 1 };
const call = (call, step, at) => ({ type: "call", call, step, at, backend: "claude" });
const spend = (call, at, costUsd) => ({ type: "spend", call, at, counted: true, usage: { ...usage, costUsd } });
const step = (name, value, at = 9) => ({ type: "step", name, value, at, startedAt: at });
const ended = (result) => ({ type: "end", at: 9, exit: 1, summary: "No.", result });

/** The overview of a journal. With no end entry, the run has crashed. */
function overview(entries, board, input = {}) {
  const folder = sandbox().base;
  const start = { type: "start", version: 1, at: 0, workflow: "sample", cwd: folder, options, input };
  const lines = [start, { type: "session", at: 0, options }, ...entries].map((entry) => `${JSON.stringify(entry)}\n`);
  fs.writeFileSync(path.join(folder, "journal.jsonl"), lines.join(""));
  return overviewOf({ id: "1", root: folder, folder }, [{ name: "sample", input: z.unknown(), board }]);
}
const waiting =
  (...ids) =>
  () =>
    ids.map((id) => ({ id, title: id, state: "waiting" }));

test("a crashed run shows where each item stopped, with parallel time counted once and unknown cost as unknown", () => {
  const entries = [
    call(1, "a:1:spec", 10),
    call(2, "a:1:code", 20),
    spend(1, 30, 1),
    spend(2, 40, 2),
    call(3, "ab:1:plan", 40),
    spend(3, 50),
  ];
  const seen = overview(entries, waiting("a", "ab", "c"));
  expect(seen.board).toMatchObject([
    { state: "stopped", stage: "code", durationMs: 30, costUsd: 3 },
    { state: "stopped", stage: "plan", costUsd: null },
    { state: "waiting", stage: null },
  ]);
  expect(reportPage(seen)).toContain("✗ crashed");
});

test("a workflow with no board gets one from its agent steps", () => {
  const entries = [
    call(1, "review:1", 1),
    step("review:1", {}),
    call(2, "fix:1", 2),
    step("fix:1", { kind: "bad-answer", problem: "no JSON" }),
  ];
  expect(overview(entries).board).toMatchObject([
    { id: "review:1", state: "done" },
    { state: "failed", note: "no JSON" },
  ]);
});

test.each([
  [
    "loop",
    { file: "to-do.md" },
    [
      step("planned tasks", { value: [{ id: "T1", title: "a", priority: 3, details: "" }] }),
      step("task T1", { value: { status: "blocked", blockers: ["why"] } }),
    ],
    ["blocked why"],
  ],
  [
    "pipeline",
    { features: [], steps: [{ run: "a" }, { run: "b" }, { run: "c" }] },
    [step("1.1 run", {}), ended({ failed: { reason: "why" } })],
    ["done null", "failed why", "waiting null"],
  ],
  [
    "team",
    { members: ["a", "b"].map((name) => ({ name, domain: "" })) },
    [step("member:a", {}), ended({ members: [{ name: "b", status: "failed", problem: "why" }] })],
    ["done null", "failed why"],
  ],
  [
    "infinite",
    { attempts: 1, naming: { prefix: "v", suffix: "", width: 1, kind: "file" } },
    [
      call(1, "make:1:1", 1),
      call(2, "make:2:1", 1),
      step("publish:1:1", { kind: "published" }),
      step("check:2:1", { reason: "why" }),
    ],
    ["done null", "failed why"],
  ],
])("the board of %s tells each item's state and reason", (name, input, entries, expected) => {
  const { board } = overview(entries, WORKFLOWS.find((workflow) => workflow.name === name).board, input);
  expect(board.map(({ state, note }) => `${state} ${note}`)).toEqual(expected);
});

test("long text says where it was cut, and a secret is redacted even across the cut", () => {
  const body = "Zq8Lm3Xw7Rt2Vb9Nc4Kd6Hs1Jf5Gy0PaUe3W";
  const output = `${"x ".repeat(3990)}${["ghp", body].join("_")} ${"y ".repeat(20_000)}the end`;
  const page = reportPage(overview([step("a:test", { output })], waiting("a")));
  expect(page).toMatch(/[\d,]+ characters cut here.*the end/);
  expect(page).not.toContain(body.slice(0, 12));
});

test("a page of 2,000 items lists them all and stays small", () => {
  const ids = Array.from({ length: 2000 }, (_, n) => `u${n}`);
  const entries = ids.flatMap((id, n) => [call(n, `${id}:work`, n), step(`${id}:work`, "word ".repeat(1000), n + 1)]);
  const board = () => ids.map((id, n) => ({ id, title: id, state: "done", deps: n ? [ids[n - 1]] : [] }));
  const page = reportPage(overview(entries, board));
  expect(page.match(/id="item-/g)).toHaveLength(2000);
  expect(page.length).toBeLessThan(6e6);
});
