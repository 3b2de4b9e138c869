import fc from "fast-check";
import { expect, test } from "vitest";
import { excerpt, runProcess } from "../../src/platform/process.ts";
import { isRunning } from "../support/processes.js";
import { sandbox } from "../support/sandbox.js";

const node = (script, spec) =>
  runProcess({ command: process.execPath, args: ["-e", script], cwd: sandbox({ git: false }).dir, ...spec });

/** A child that starts a grandchild, prints both ids once that is ready, and then does as `next` says. */
const family = ({ options = {}, prelude = "", next = "setInterval(() => {}, 1000)" }) => `
  const script = ${JSON.stringify(`${prelude}; process.send("ready"); setTimeout(() => {}, 60000)`)};
  const options = { stdio: ["ignore", "inherit", "inherit", "ipc"], ...${JSON.stringify(options)} };
  const child = require("child_process").spawn(process.execPath, ["-e", script], options);
  child.on("message", () => { console.log(JSON.stringify([process.pid, child.pid])); ${next} });`;

const GRANDCHILDREN = {
  "in the group": {},
  "in a session of its own": { options: { detached: true } },
  "with an empty environment": { options: { env: {} } },
  "that ignores SIGTERM": { prelude: 'process.on("SIGTERM", () => {})', options: { detached: true } },
  "that ignores SIGTERM and has no marker": { prelude: 'process.on("SIGTERM", () => {})', options: { env: {} } },
};

async function runFamily(script, spec, onReady) {
  const pids = [];
  const onStdout = (chunk) => {
    pids.push(...JSON.parse(chunk));
    onReady?.();
  };
  const end = await node(script, { ...spec, onStdout });
  return { ...end, running: pids.map(isRunning) };
}

test.for(Object.keys(GRANDCHILDREN))("an abort ends a grandchild %s", async (kind) => {
  const control = new AbortController();
  const end = await runFamily(family(GRANDCHILDREN[kind]), { signal: control.signal }, () => control.abort());
  expect(end).toEqual({ how: "aborted", running: [false, false] });
});

test.for([
  ["timeout", { timeoutMs: 3000 }],
  ["idle", { idleMs: 3000 }],
])("the %s limit ends the whole tree", async ([how, limit]) => {
  expect(await runFamily(family({ options: { detached: true } }), limit)).toEqual({ how, running: [false, false] });
});

test.for(["in the group", "in a session of its own"])("a grandchild %s cannot hold the output open", async (kind) => {
  const end = await runFamily(family({ ...GRANDCHILDREN[kind], next: "process.exit(7)" }));
  expect(end).toMatchObject({ how: "exited", code: 7 });
  expect(end.running).toEqual([false, false]);
});

test("a child that keeps talking is not idle", async () => {
  const script = "setInterval(() => console.error('.'), 50)";
  expect(await node(script, { idleMs: 2500, timeoutMs: 3500 })).toEqual({ how: "timeout" });
});

test("a listener that throws ends the child, and its error is passed on", async () => {
  let pid;
  const onStdout = (chunk) => {
    pid = Number(chunk);
    throw new Error("disk full");
  };
  const script = "console.log(String(process.pid)); setInterval(() => {}, 1000)";
  await expect(node(script, { onStdout })).rejects.toThrow("disk full");
  expect(isRunning(pid)).toBe(false);
});

test.for([
  ["a child that leaves its input unread", "", { input: "x".repeat(4 << 20) }, { how: "exited", code: 0 }],
  ["a child killed from elsewhere", "process.kill(process.pid, 'SIGKILL')", {}, { how: "exited", code: null }],
  ["a missing program", "", { command: "no-such-program" }, { how: "missing" }],
  ["a call aborted beforehand", "", { signal: AbortSignal.abort() }, { how: "aborted" }],
])("%s ends as such", async ([, script, spec, end]) => {
  expect(await node(script, spec)).toEqual(end);
});

test("an excerpt is the start and the end of the output, however that was cut into chunks", () => {
  fc.assert(
    fc.property(fc.array(fc.string()), fc.integer({ min: 4, max: 60 }), (chunks, limit) => {
      const kept = excerpt(limit);
      for (const chunk of chunks) kept.add(Buffer.from(chunk));
      const all = chunks.join("");
      const head = limit >> 2;
      const cut = `${all.slice(0, head)}\n[${all.length - limit} bytes left out]\n${all.slice(head - limit)}`;
      expect(kept.text()).toBe(all.length > limit ? cut : all);
    }),
  );
});

test("no output is lost when the event loop stalls as children exit", async () => {
  const stall = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
  const echo = async (delay) => {
    let output = "";
    const onStdout = (chunk) => {
      output += chunk;
    };
    await runProcess({ command: `sleep ${delay}; echo said`, shell: true, cwd: "/", onStdout });
    stall(600);
    return output;
  };
  // The second exits while the first one's output is being handled, so its exit is noticed before its output.
  const first = runProcess({ command: "echo", cwd: "/", onStdout: () => stall(400) });
  const outputs = await Promise.all([echo(0.1), echo(0.2), first.then(() => stall(600))]);
  expect(outputs.slice(0, 2)).toEqual(["said\n", "said\n"]);
});
