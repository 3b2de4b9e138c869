import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { hook } from "../../src/hooks/hook.ts";
import { HOOKS } from "../../src/hooks/table.ts";
import { eventOf } from "../../src/hosts/claude/payload.ts";
import { lastingFlags } from "../../src/hosts/opencode/rerun.ts";
import { opencodePlugin } from "../support/opencode-plugin.js";

/** Adds a hook for one test, and gives the events that it sees. */
function probe(on, decide = () => undefined) {
  const seen = [];
  const check = (event) => seen.push(event) && decide(seen.length);
  HOOKS.push(hook("probe", { on, from: "minimal", summary: "", load: async () => ({ check }) }));
  onTestFinished(() => HOOKS.pop());
  return seen;
}
const warn = (nth) => ({ kind: "warn", text: `Warning ${nth}.` });

test("a destructive command is blocked, judged from its workdir", async () => {
  const { call } = opencodePlugin({ files: { "build/a": "", ".git/HEAD": "" } });
  await expect(call("bash", { command: "rm -rf ../.git", workdir: "build" })).rejects.toThrow("pre:bash:destructive");
  expect(await call("bash", { command: "ls" })).toBe("ok");
});

test("a rewrite changes the call and says so", async () => {
  probe(["pre:bash"], () => ({ kind: "rewrite", command: "ls -a", background: false, text: "Changed." }));
  const args = { command: "ls" };
  expect([await opencodePlugin().call("bash", args), args.command]).toEqual(["ok\n\n[pawl probe] Changed.", "ls -a"]);
});

test("a server that needs a background run is refused, and the suggested way passes", async () => {
  const { call, home } = opencodePlugin();
  vi.stubEnv("PATH", home);
  await expect(call("bash", { command: "npm run dev" })).rejects.toThrow("no background run");
  expect(await call("bash", { command: "npm run dev > dev.log 2>&1 & echo $!" })).toBe("ok");
});

test("warnings from before and after a call reach the model, even when the tool fails", async () => {
  probe(["pre:bash", "post:bash"], warn);
  const { call, system } = opencodePlugin();
  expect(await call("bash", { command: "ls" })).toMatch(/Warning 1.*Warning 2/s);
  await expect(call("bash", { command: "ls" }, { act: () => JSON.parse("") })).rejects.toThrow();
  expect([await system(), await system()]).toEqual(["[pawl probe] Warning 3.", ""]);
});

test("what the hooks say joins the system message, as some servers refuse a second one", async () => {
  probe(["session:start"], warn);
  const { say, hooks } = opencodePlugin();
  const system = ["You are OpenCode."];
  await say("Go");
  await hooks["experimental.chat.system.transform"]({ sessionID: "main" }, { system });
  expect(system).toEqual([expect.stringMatching(/^You are OpenCode.*Warning 1/s)]);
});

test("a subagent's command that failed, and so has no result, is left to OpenCode to report", async () => {
  const { hooks, toasts } = opencodePlugin();
  await hooks["tool.execute.after"]({ tool: "task", sessionID: "main", callID: "call", args: {} }, undefined);
  expect(toasts).toEqual([]);
});

test("a call that cannot be read is not passed in silence", async () => {
  expect(await opencodePlugin().call("bash", {})).toContain("No hook has judged");
});

test("every file of a patch is judged", async () => {
  const { call, write } = opencodePlugin({ profile: "strict" });
  const patch = (last) => ({
    patchText: `*** Begin Patch\n*** Delete File: a.js\n*** Add File: b.js\n${last}*** End Patch`,
  });
  await expect(call("apply_patch", patch("+x;\n".repeat(900)))).rejects.toThrow("large-file");
  const act = () => write("b.js", "console.log(1);\n");
  expect(await call("apply_patch", patch("+console.log(1);\n"), { act })).toContain("console-warn");
});

test("results tell what a write replaced, that a command failed, and which subagent answered", async () => {
  const seen = probe(["post:file", "post:bash", "post:agent"]);
  const { call, write, root } = opencodePlugin({ files: { "a.c": "old" } });
  await call("write", { filePath: "a.c", content: "new" }, { act: () => write("a.c", "new") });
  await call("bash", { command: "false" }, { metadata: { exit: 1 } });
  await call("task", { subagent_type: "judge", prompt: "Look" }, { output: "<task_result>\nFine\n</task_result>" });
  expect(seen).toMatchObject([
    { file: path.join(root, "a.c"), added: "new", removed: "old" },
    { failed: true },
    { delegate: "judge" },
  ]);
});

test("Pawl's own delegate tool counts as a delegation on both hosts, and a warning joins its content", async () => {
  const seen = probe(["post:agent"], warn);
  const [args, result] = [{ to: "deep" }, { content: [{ type: "text", text: "Built." }] }];
  const call = { tool: "pawl_delegate", sessionID: "main", callID: "call", args };
  await opencodePlugin().hooks["tool.execute.after"](call, result);
  expect(result.content.map(({ text }) => text)).toEqual(["Built.", "[pawl probe] Warning 1."]);
  const payload = { hook_event_name: "PostToolUse", tool_name: "mcp__plugin_pawl_pawl__delegate", tool_input: args };
  for (const event of [seen[0], eventOf(payload)])
    expect(event).toMatchObject({ name: "post:agent", delegate: "deep" });
});

test("a subagent acts within its parent's session, and neither starts nor stops it", async () => {
  const seen = probe(["pre:bash", "session:start", "stop"]);
  const { say, call, emit } = opencodePlugin({ parents: { child: "main" } });
  await say("Look", { sessionID: "child", agent: "judge" });
  await call("bash", { command: "ls" }, { sessionID: "child" });
  await emit("session.idle", { sessionID: "child" });
  expect(seen).toMatchObject([{ name: "pre:bash", session: "main", agent: "child", agentName: "judge" }]);
});

test("a session is briefed at its start and after a compaction, and ends with OpenCode", async () => {
  const seen = probe(["session:start", "pre:compact", "session:end"], warn);
  const { emit, say, system, hooks } = opencodePlugin();
  await emit("session.created", { info: { id: "main" } });
  await say("One");
  await say("Two");
  expect(await system()).toContain("Warning 1");
  await hooks["experimental.session.compacting"]({ sessionID: "main" });
  await emit("session.compacted");
  expect(await system()).toContain("Warning 3");
  await hooks.dispose();
  expect(seen.map(({ name, source }) => source ?? name)).toEqual(["new", "pre:compact", "compacted", "session:end"]);
});

test("a warning at a stop starts a turn as the same speaker, until eight have used no tool", async () => {
  const seen = probe(["stop"], warn);
  const { say, endTurn, prompts, emit } = opencodePlugin();
  await say("Go", { agent: "plan" });
  await emit("session.created", { info: { id: "child", parentID: "main" } });
  await emit("session.status", { sessionID: "child", status: { type: "busy" } });
  for (let turn = 0; turn < 9; turn++) {
    await endTurn();
    await emit("session.idle");
    await say(prompts.at(-1).parts[0].text, { agent: "plan" });
  }
  expect([seen.length, prompts.length]).toEqual([9, 8]);
  expect(prompts[0]).toMatchObject({ agent: "plan", model: { providerID: "p", modelID: "m" }, variant: "low" });
  expect(seen[0]).toMatchObject({ continued: false, lastMessage: "Done.", interrupted: false, background: [{}] });
  expect(seen[1].continued).toBe(true);
});

test.each([{ error: { name: "MessageAbortedError" } }, { finish: "tool-calls" }])(
  "after the interruption %j, a warning waits for the user's next message",
  async (info) => {
    const seen = probe(["stop"], warn);
    const { say, endTurn, prompts, system } = opencodePlugin();
    await say("Go");
    await endTurn(info);
    expect([seen[0].interrupted, prompts, await system()]).toEqual([true, [], "[pawl probe] Warning 1."]);
  },
);

test.each([
  ["run --format json --auto --title t --fork go", "--format json --auto"],
  ["run --format=json --auto false", "--format=json"],
  ["run -- explain --auto", ""],
])("a further turn of `opencode %s` keeps `%s`", (given, kept) => {
  expect(lastingFlags(given.split(" ")).join(" ")).toBe(kept);
});

test("Claude Code's payloads give the same facts", () => {
  const from = (payload) => eventOf({ agent_type: "pawl:lead", ...payload });
  const stop = from({ hook_event_name: "Stop", background_tasks: [{}] });
  expect(stop).toMatchObject({ agentName: "lead", interrupted: false, background: [{}] });
  const call = { hook_event_name: "PostToolUse", tool_name: "Agent", tool_input: { subagent_type: "pawl:judge" } };
  const done = from({ ...call, tool_response: { status: "completed", content: [{ type: "text", text: "Fine" }] } });
  expect(done).toMatchObject({ name: "post:agent", delegate: "judge" });
});
