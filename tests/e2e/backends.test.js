import path from "node:path";
import { globSync } from "glob";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { BACKENDS } from "../../src/backends/table.ts";
import { realHost } from "../backends/real-call.js";
import { TOKENS } from "../support/scripted-model.js";

const Answer = z.object({ status: z.enum(["done", "blocked"]), files: z.array(z.string().min(1)).default([]) });
const answer = { status: "done", files: ["src/new.txt"] };
const schema = z.toJSONSchema(Answer, { io: "input" });

const usageOf = (replies) => ({
  inputTokens: replies * TOKENS.input,
  cachedTokens: replies * TOKENS.cached,
  outputTokens: replies * TOKENS.output,
});

const USAGE_RECORD = /"(usage|total_token_usage|tokens)":\{/;

const MARK = 'require("fs").writeFileSync(process.argv[2], process.env.PAWL_AGENT);';

describe.for(Object.keys(BACKENDS))("%s", (backend) => {
  test("edits, runs the granted commands and no others, and answers with its usage", async () => {
    const chain = "node mark.cjs first && node mark.cjs second";
    const quoted = 'node mark.cjs "a, (b)"';
    const steps = [
      { write: { path: "src/new.txt", content: "new" } },
      ...[chain, quoted, "node mark.cjs prefix more", "node mark.cjs exact"].map((shell) => ({ shell })),
      { shell: "node mark.cjs forbidden" },
      { shell: "node mark.cjs exact && node mark.cjs forbidden" },
      { answer },
    ];
    const { world, model, ask } = await realHost(backend, steps);
    world.write("mark.cjs", MARK);
    const prompt = "--help is only text here: é, $HOME and `date`.";
    const allow = ["Bash(node mark.cjs prefix:*)", "Bash(node mark.cjs exact)"];

    const { outcome, usage, activity } = await ask({
      prompt,
      access: "write",
      commands: [chain, quoted],
      allow,
      schema,
      effort: "high",
    });

    expect(outcome.structured ?? JSON.parse(outcome.text)).toEqual(answer);
    expect(model.requests[0].prompt).toContain(prompt);
    expect(world.read("src/new.txt")).toBe("new");
    for (const file of ["first", "second", "a, (b)", "prefix", "exact"]) expect(world.read(file)).toBe("write");
    // Codex has no list of commands; its sandbox is the limit.
    expect(world.exists("forbidden")).toBe(backend === "codex");
    expect(usage).toMatchObject(usageOf(steps.length));
    expect(usage.costUsd > 0).toBe(BACKENDS[backend].reportsCost);
    expect(activity.join("\n")).toContain("node mark.cjs first");
  });

  test("reports a refused login without sitting through the retries", async () => {
    const { model, ask } = await realHost(backend, [{ status: 401 }]);
    expect((await ask()).outcome).toMatchObject({ kind: "failed", cause: "login" });
    expect(model.requests.length).toBeLessThan(5);
  });

  test("hands a rate limit to the caller", async () => {
    const { model, ask } = await realHost(backend, [{ status: 429, headers: { "retry-after": "3600" } }]);
    expect((await ask()).outcome).toMatchObject({ kind: "failed", cause: "rate-limit" });
    expect(model.requests.length).toBeLessThan(5);
  });

  test("reports what a cancelled call had used", async () => {
    const cancel = new AbortController();
    const records = () =>
      globSync("**/*.jsonl", { cwd: world.base, dot: true, absolute: true }).map((file) => world.read(file));
    // A CLI may send its next request before it has written down the last reply.
    const hang = async () => {
      await vi.waitFor(() => expect(records().join()).toMatch(USAGE_RECORD), { timeout: 60_000 });
      cancel.abort();
      return { hang: true };
    };
    const { world, ask } = await realHost(backend, [{ write: { path: "new.txt", content: "new" } }, hang]);
    const { outcome, usage } = await ask({ access: "write" }, { signal: cancel.signal });
    expect(outcome.cause).toBe("aborted");
    expect(usage).toMatchObject(usageOf(1));
    expect(usage.costUsd > 0).toBe(BACKENDS[backend].reportsCost);
  });
});

test.for([
  ["claude", "ANTHROPIC_API_KEY"],
  ["codex", "SCRIPTED_KEY"],
  ["gemini", "GEMINI_API_KEY"],
])("%s without a key needs a login", async ([backend, key]) => {
  const { world, ask } = await realHost(backend, [{ text: "Unreached." }]);
  delete world.env[key];
  expect((await ask()).outcome.cause).toBe("login");
});

test("opencode needs a login for a provider that it has no key for", async () => {
  const { ask } = await realHost("opencode", [{ text: "Unreached." }]);
  expect((await ask({ model: "other/model" })).outcome.cause).toBe("login");
});

const RESET = 1_900_000_000;

test("claude tells when a subscription's limit lifts", async () => {
  const headers = {
    "anthropic-ratelimit-unified-representative-claim": "five_hour",
    "anthropic-ratelimit-unified-status": "rejected",
    "anthropic-ratelimit-unified-reset": RESET,
  };
  const { world, ask } = await realHost("claude", [{ status: 429, headers }]);
  delete world.env.ANTHROPIC_API_KEY;
  world.env.CLAUDE_CODE_OAUTH_TOKEN = "dummy";
  expect((await ask()).outcome).toMatchObject({ cause: "rate-limit", resetAt: RESET * 1000 });
});

test("codex tells when a subscription's limit lifts, to the next minute", async () => {
  const body = { error: { type: "usage_limit_reached", resets_at: RESET } };
  const { world, ask } = await realHost("codex", [{ status: 429, body }]);
  world.env.TZ = Intl.DateTimeFormat().resolvedOptions().timeZone;
  expect((await ask()).outcome).toMatchObject({ cause: "rate-limit", resetAt: Math.ceil(RESET / 60) * 60_000 });
});

test("claude stops at its cost cap and reports the cost", async () => {
  const { ask } = await realHost("claude", [{ tool: "Read", input: { file_path: "README.md" } }]);
  const { outcome, usage } = await ask({ maxCostUsd: 0.01 });
  expect(outcome.cause).toBe("cost-cap");
  expect(usage.costUsd).toBeGreaterThanOrEqual(0.01);
});

test("claude does not let a bypass mode in the settings stand in for yolo", async () => {
  const { world, ask } = await realHost("claude", [{ shell: "node mark.cjs forbidden" }, { text: "Denied." }]);
  world.write("mark.cjs", MARK);
  world.write(path.join(world.home, ".claude/settings.json"), { permissions: { defaultMode: "bypassPermissions" } });
  expect((await ask({ access: "write" })).outcome.text).toBe("Denied.");
  expect(world.exists("forbidden")).toBe(false);
});

test("gemini keeps to the user's own policies while it writes", async () => {
  const { world, ask } = await realHost("gemini", [{ shell: "touch denied" }, { text: "Denied." }]);
  const deny =
    '[[rule]]\ntoolName = "run_shell_command"\ncommandPrefix = "touch denied"\ndecision = "deny"\npriority = 1\n';
  world.write(path.join(world.home, ".gemini/policies/mine.toml"), deny);
  expect((await ask({ access: "write", commands: ["touch"] })).outcome.text).toBe("Denied.");
  expect(world.exists("denied")).toBe(false);
});

test("claude works from inside Claude Code's Bash tool, with the call's own model and effort", async () => {
  const outer = await realHost("claude", [{ shell: "node env.cjs" }, { text: "Saved." }]);
  outer.world.write("env.cjs", 'require("fs").writeFileSync("env.json", JSON.stringify(process.env));');
  outer.world.env.CLAUDE_CODE_EFFORT_LEVEL = "high";
  await outer.ask({ access: "write", commands: ["node env.cjs"] });
  const inherited = JSON.parse(outer.world.read("env.json"));
  expect(inherited.CLAUDECODE).toBe("1");

  const { world, model, ask } = await realHost("claude", [{ text: "Nested." }]);
  Object.assign(world.env, { ...inherited, ...world.env });
  const reply = await ask({ model: "sonnet", effort: "low" });
  expect(reply).toMatchObject({ outcome: { text: "Nested." }, model: expect.stringContaining("sonnet") });
  expect(model.requests[0].body.output_config.effort).toBe("low");
});
