import path from "node:path";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { expect, onTestFinished, test, vi } from "vitest";
import { fakeAgent } from "../support/fake-agent.js";
import { PLUGIN } from "../support/paths.js";
import { isRunning } from "../support/processes.js";
import { sandbox } from "../support/sandbox.js";

async function connect(world, env) {
  const client = new Client({ name: "test", version: "1" });
  const args = [path.join(PLUGIN, "scripts/mcp.cjs")];
  const transport = new StdioClientTransport({ command: "node", args, cwd: world.dir, env: { ...world.env, ...env } });
  await client.connect(transport);
  onTestFinished(() => client.close());
  async function call(name, input) {
    const { content, isError } = await client.callTool({ name, arguments: input });
    const [{ text }] = content;
    return { text, isError, id: /^Task (\S+):/.exec(text)?.[1] };
  }
  return { client, call, pid: transport.pid };
}

test("a task id continues the conversation, with no more access than it had", async () => {
  const world = sandbox();
  const agent = fakeAgent(world, ({ call, access }) => `Answer ${call} ${access} ${process.env.PAWL_AGENT_DEPTH}`);
  const { call, client } = await connect(world);
  const first = await call("call_agent", { agent: "EXPLORE", prompt: "--first $(question)" });
  expect(first.text).toContain("Answer 1 read 1");
  expect((await call("delegate", { task_id: first.id, prompt: "And?" })).text).toContain("Answer 2 read");
  expect(agent.calls[1].prompt).toMatch(/--first \$\(question\).*Answer 1.*And\?/s);

  const wider = await call("delegate", { task_id: first.id, prompt: "Fix it", write: true });
  expect(wider).toMatchObject({ isError: true, text: expect.stringContaining("had read access") });
  expect((await call("call_agent", { agent: "oracle", prompt: "Why?" })).isError).toBe(true);
  expect(agent.calls).toHaveLength(2);

  const read = async (view) => (await client.readResource({ uri: `pawl://runs/${first.id}/${view}` })).contents[0].text;
  expect(JSON.parse(await read("status"))).toMatchObject({ id: first.id, status: "passed" });
  expect(await read("report")).toContain("Answer 1");
});

test("long output comes in pages, and thinking only when asked for", async () => {
  const world = sandbox();
  fakeAgent(world, ({ emit }) => {
    const content = [
      { type: "text", text: "Looking." },
      { type: "thinking", thinking: "Hmm." },
    ];
    emit({ type: "assistant", message: { content } });
    return `${"x".repeat(20_000)}THE END`;
  });
  const { call } = await connect(world);
  const { id, text } = await call("delegate", { to: "quick", prompt: "Go" });
  const more = async (input) => (await call("background_output", { task_id: id, ...input })).text;
  expect(text).toContain("offset 20000");
  expect(text).not.toContain("THE END");
  expect(await more({ offset: 20_000 })).toMatch(/\nTHE END$/);
  expect(await more({ last: 1 })).toBe(`Task ${id}: answered\n\n[assistant] Looking.`);
  expect(await more({ thinking: true })).toMatch(/\[prompt\].*Looking.*\[thinking\] Hmm/s);
});

test("cancelling all spares another conversation's task, which also outlives the server", async () => {
  const world = sandbox();
  const agent = fakeAgent(world, ({ hang }) => hang());
  const { call, client, pid } = await connect(world);
  const start = (conversation) =>
    call("delegate", { to: "quick", prompt: conversation, background: true, conversation });
  const [mine, theirs] = await Promise.all([start("MINE"), start("THEIRS")]);
  await vi.waitFor(() => expect(agent.calls).toHaveLength(2), 30_000);
  const alive = (word) => isRunning(agent.calls.find(({ prompt }) => prompt.includes(word)).pid);
  try {
    const { text } = await call("background_cancel", { all: true, conversation: "MINE" });
    expect(text).toBe(`Task ${mine.id}: interrupted`);
    await client.close();
    await expect.poll(() => isRunning(pid), { timeout: 30_000 }).toBe(false);
    expect([alive("MINE"), alive("THEIRS")]).toEqual([false, true]);
  } finally {
    await (await connect(world)).call("background_cancel", { task_id: theirs.id });
  }
  expect(alive("THEIRS")).toBe(false);
});

test.each([
  [{ PAWL_AGENT: "read" }, true, "without write access"],
  [{ PAWL_AGENT: "write", PAWL_AGENT_DEPTH: "2" }, false, "at most 2 deep"],
])("inside an agent with %o, delegating is refused", async (env, write, why) => {
  const world = sandbox();
  const { call } = await connect(world, env);
  expect(await call("delegate", { to: "quick", prompt: "Go", write })).toMatchObject({
    isError: true,
    text: expect.stringContaining(why),
  });
});
