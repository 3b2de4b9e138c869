import os from "node:os";
import path from "node:path";
import { z } from "zod";
import { type Account, noteProgress, noteRetry } from "./account.ts";
import type { Backend, Launch, Listener, Parser } from "./backend.ts";
import type { AgentRequest, Failure, Usage } from "./contract.ts";
import { Count, causeOfStatus, describeTool, failure } from "./events.ts";
import { sessionRecords } from "./session-records.ts";
import { strictSchema } from "./strict-schema.ts";
import { message, messagesIn, messagesOf, type Readers } from "./transcript.ts";

export const codex: Backend = {
  command: "codex",
  install: "Install Codex with `npm install -g @openai/codex`.",
  login: "Run `codex login`, or set CODEX_API_KEY.",
  reportsCost: false,
  effort: { field: "reasoningEffort", levels: ["none", "minimal", "low", "medium", "high", "xhigh", "max"] },
  survey: ({ access }) => (access === "write" ? undefined : ["mcp", "list", "--json", ...without(BEYOND_SANDBOX)]),
  launch,
  parser,
  transcript: (log) => messagesIn(MESSAGES, log),
  recoverUsage,
};

/** Features whose tools the sandbox does not hold. */
const BEYOND_SANDBOX = ["apps", "plugins", "computer_use", "browser_use", "multi_agent"];
const READING = ["shell_tool", "view_image"];

const without = (features: string[]) => features.map((feature) => `--config=features.${feature}=false`);

const NEVER_ASK = '--config=approval_policy="never"';

function launch(request: AgentRequest, folder: string, surveyed?: unknown): Launch | Failure {
  const { model, effort } = request;
  const access = request.access === "write" ? writing(request) : reading(request, surveyed);
  if (!access)
    return failure("error", "`codex mcp list --json` gave no list, so its MCP servers cannot be turned off.");
  const args = ["exec", "--json", "--skip-git-repo-check", ...access, ...without(["unbounded_connection_retries"])];
  if (model) args.push(`--model=${model}`);
  if (effort) args.push(`--config=model_reasoning_effort="${effort}"`);
  const schema = request.schema && strictSchema(request.schema);
  if (schema) args.push(`--output-schema=${path.join(folder, "schema.json")}`);
  return { args: [...args, "-"], files: schema && { "schema.json": JSON.stringify(schema) } };
}

const writing = ({ yolo }: AgentRequest): string[] =>
  yolo ? ["--dangerously-bypass-approvals-and-sandbox"] : ["--sandbox=workspace-write", NEVER_ASK];

const Servers = z.array(z.object({ name: z.string() }));

/** MCP servers, and commands that a rule allows, run outside the sandbox. Servers can be turned off only by name. */
function reading({ access }: AgentRequest, surveyed: unknown): string[] | undefined {
  const servers = Servers.safeParse(surveyed).data?.map(({ name }) => `${JSON.stringify(name)}={enabled=false}`);
  if (!servers) return undefined;
  const features = access === "none" ? [...BEYOND_SANDBOX, ...READING] : BEYOND_SANDBOX;
  return [
    "--sandbox=read-only",
    NEVER_ASK,
    "--ignore-rules",
    '--config=web_search="disabled"',
    "--config=agents.enabled=false", // Newer models bring subagents whatever the features say.
    `--config=mcp_servers={${servers}}`,
    ...without(features),
  ];
}

const Tokens = z.object({ input_tokens: Count, cached_input_tokens: Count, output_tokens: Count }).transform(
  (tokens): Usage => ({
    inputTokens: Math.max(0, tokens.input_tokens - tokens.cached_input_tokens),
    cachedTokens: tokens.cached_input_tokens,
    outputTokens: tokens.output_tokens,
  }),
);

const Item = z.object({
  type: z.string(),
  text: z.string().optional(),
  command: z.string().optional(),
  tool: z.string().optional(),
  changes: z.array(z.object({ path: z.string() })).catch([]),
});

const Event = z.discriminatedUnion("type", [
  z.object({ type: z.literal("thread.started"), thread_id: z.string() }),
  z.object({ type: z.enum(["item.started", "item.completed"]), item: Item }),
  z.object({ type: z.literal("turn.completed"), usage: Tokens }),
  z.object({ type: z.literal("turn.failed"), error: z.object({ message: z.string() }) }),
  z.object({ type: z.literal("error"), message: z.string() }),
]);

/** The shell that Codex puts around every command. */
const WRAPPER = /^\S+ -l?c /;

function parser(account: Account, onActivity: Listener, onText?: Listener): Parser {
  return (line) => {
    const event = Event.safeParse(line).data;
    switch (event?.type) {
      case "thread.started":
        account.session = event.thread_id;
        return;
      case "item.started":
        noteProgress(account);
        if (event.item.command) onActivity(describeTool("shell", { command: event.item.command.replace(WRAPPER, "") }));
        if (event.item.tool) onActivity(describeTool(event.item.tool, {}));
        return;
      case "item.completed":
        // An item of type "error" is a mere warning.
        if (event.item.type !== "error") noteProgress(account);
        if (event.item.type === "agent_message") {
          account.text = event.item.text ?? "";
          onText?.(`${account.text}\n`);
        }
        for (const change of event.item.changes) onActivity(describeTool("edit", change));
        return;
      case "turn.completed":
        account.usage = event.usage;
        account.outcome = { kind: "finished", text: account.text };
        return;
      case "turn.failed":
        account.outcome = classify(event.error.message);
        return;
      case "error":
        noteRetry(account, classify(event.message));
    }
  };
}

/** Codex gives no code with an error, only its own wording. */
function classify(message: string): Failure {
  const status = /\bstatus:? (\d{3})\b/.exec(message)?.[1];
  if (status) return failure(causeOfStatus(Number(status)), message);
  if (/usage limit|rate limit/i.test(message)) return failure("rate-limit", message, resetOf(message));
  return failure(/(log|sign) in again|missing environment variable/i.test(message) ? "login" : "error", message);
}

/** The time is local and cut to the minute, and has a date only when that is not today. */
function resetOf(message: string): number | undefined {
  const [, date, time] = /try again at (?:(\w{3} \d+\w\w, \d{4}) )?(\d+:\d\d [AP]M)/i.exec(message) ?? [];
  const day = date?.replace(/\w\w,/, ",") ?? new Date().toDateString();
  return time ? Date.parse(`${day} ${time}`) + 60_000 : undefined;
}

const RunningTotal = z.object({ payload: z.object({ info: z.object({ total_token_usage: Tokens }) }) });

function recoverUsage(session: string, account: Account): void {
  const folder = path.join(process.env.CODEX_HOME || path.join(os.homedir(), ".codex"), "sessions");
  account.usage = sessionRecords(folder, session, RunningTotal).at(-1)?.payload.info.total_token_usage ?? account.usage;
}

const ITEMS: Readers = {
  agent_message: ({ text }) => message("assistant", text),
  reasoning: ({ text }) => message("thinking", text),
  command_execution: (item) => [...message("tool", item.command), ...message("result", item.aggregated_output)],
  file_change: ({ changes }) => message("tool", "edit", changes),
  mcp_tool_call: (item) => [...message("tool", item.tool, item.arguments), ...message("result", item.result)],
};

const MESSAGES: Readers = { "item.completed": ({ item }) => messagesOf(ITEMS, item) };
