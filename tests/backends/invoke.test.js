import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox.js";
import { call } from "./call.js";
import { STREAMS } from "./streams.js";

const MIB = 1024 * 1024;
const print = (events) => `cat <<'END'\n${events.map((event) => JSON.stringify(event)).join("\n")}\nEND\n`;
const FINISH = print(STREAMS.claude("Done."));

/** Calls a shell script that stands in for the CLI. */
function callScript(script, { backend = "claude", mode = 0o755, ...fields } = {}) {
  const world = sandbox({ git: false });
  world.write(path.join(world.bin, backend), `#!/bin/sh\n${script}`, { mode });
  return call(world, { backend, access: "write", ...fields });
}

test("the prompt arrives on stdin, and both streams are kept for their owner alone", async () => {
  const { outcome, folder } = await callScript(`cat >&2; echo " $PAWL_AGENT" >&2; echo '{garbage'; ${FINISH}`);
  expect(outcome).toEqual({ kind: "finished", text: "Done." });
  expect(fs.readFileSync(path.join(folder, "stderr.txt"), "utf8")).toBe("Do the job. write\n");
  expect(fs.readFileSync(path.join(folder, "events.jsonl"), "utf8")).toMatch(/^\{garbage\n.*"result"/s);
  for (const file of fs.readdirSync(folder)) expect(fs.statSync(path.join(folder, file)).mode & 0o077).toBe(0);
});

test.for([
  ["exits 0 without an ending", "echo hello", "exited with code 0"],
  ["exits 1 after an ending", `${FINISH}echo Oops >&2; exit 1`, "Oops"],
  ["is killed after an ending", `${FINISH}kill -9 $$`, "was killed"],
])("a CLI that %s has failed", async ([, script, message]) => {
  expect((await callScript(script)).outcome).toMatchObject({
    cause: "error",
    message: expect.stringContaining(message),
  });
});

test.for([
  ["timeout", { timeoutMs: 200 }],
  ["idle", { idleMs: 200 }],
  ["error", { mode: 0o644 }],
  ["error", { cwd: "/no/such/folder" }],
  ["error", { model: "a\0b" }],
])("the cause is %s with %j", async ([cause, fields]) => {
  expect((await callScript("exec sleep 60", fields)).outcome).toMatchObject({ kind: "failed", cause });
});

test.for(Object.keys(STREAMS))("%s is missing when it is not on the PATH", async (backend) => {
  const world = sandbox({ git: false });
  world.env.PATH = world.bin;
  expect((await call(world, { backend })).outcome.cause).toBe("missing");
});

test("silence while the CLI waits out a rate limit is that rate limit", async () => {
  const [, work] = STREAMS.codex("");
  const retry = { type: "error", message: "Reconnecting... 1/5 (last status: 429 Too Many Requests)" };
  let reply;
  // On a busy machine the limit can pass before the script has printed anything.
  for (let idleMs = 250; !reply || fs.statSync(path.join(reply.folder, "events.jsonl")).size === 0; idleMs *= 2)
    reply = await callScript(`${print([work, retry])}exec sleep 600`, { backend: "codex", idleMs });
  expect(reply.outcome.cause).toBe("rate-limit");
});

test.for([
  ["many lines", `yes ${"x".repeat(1000)}`],
  ["one line", "cat /dev/zero"],
])("100 MB in %s fill neither the disk nor the reply", async ([, source]) => {
  const flood = `${source} | head -c ${100 * MIB}`;
  const { outcome, folder } = await callScript(`${flood}; ${flood} >&2; echo; ${FINISH}`);
  expect(outcome).toEqual({ kind: "finished", text: "Done." });
  const events = fs.readFileSync(path.join(folder, "events.jsonl"));
  expect(events.length).toBeLessThan(33 * MIB);
  expect(events.subarray(-1000).toString()).toContain('"result":"Done."');
  expect(fs.statSync(path.join(folder, "stderr.txt")).size).toBeLessThan(2 * MIB);
});

test("an earlier message does not stand in for an answer too long to read", async () => {
  const events = STREAMS.codex("An earlier message.");
  const script = `${print(events.slice(0, -1))}head -c ${17 * MIB} /dev/zero; echo; ${print(events.slice(-1))}`;
  expect((await callScript(script, { backend: "codex" })).outcome.text).toBe("");
});
