import path from "node:path";
import { z } from "zod";
import { type Account, addTokens, noteProgress, noteRetry } from "./account.ts";
import type { Backend, Launch, Listener, Parser } from "./backend.ts";
import type { AgentRequest, Failure, Usage } from "./contract.ts";
import { Count, causeOfStatus, describeTool, failure, ToolInput } from "./events.ts";
import { commandGrants } from "./rules.ts";
import { Fields, message, messagesIn, messagesOf, type Readers } from "./transcript.ts";

export const claude: Backend = {
  command: "claude",
  install: "Install Claude Code with `npm install -g @anthropic-ai/claude-code`.",
  login: "Run `claude auth login`, or set ANTHROPIC_API_KEY.",
  reportsCost: true,
  limitsTools: true,
  effort: { field: "variant", levels: ["low", "medium", "high", "xhigh", "max"] },
  stopWith: "SIGINT",
  launch,
  parser,
  transcript: (log) => messagesIn(MESSAGES, log),
};

function launch(request: AgentRequest, folder: string): Launch {
  const { model, effort, schema, maxCostUsd } = request;
  const access = request.access === "write" ? writing(request, folder) : reading(request);
  const args = ["--print", "--output-format=stream-json", "--verbose", ...access.args];
  if (request.stream) args.push("--include-partial-messages");
  if (request.tools && request.access === "write") args.push(`--tools=${request.tools}`, "--strict-mcp-config");
  if (model) args.push(`--model=${model}`);
  if (effort) args.push(`--effort=${effort}`);
  if (maxCostUsd !== undefined) args.push(`--max-budget-usd=${Math.max(maxCostUsd, 1e-6).toFixed(6)}`);
  // The schema becomes a tool's input, which has to be an object. The CLI's validator knows only an older draft.
  if (schema?.type === "object") args.push(`--json-schema=${JSON.stringify({ ...schema, $schema: undefined })}`);
  const env = {
    // Or `@PATH` in a diff or an issue would attach that file, from anywhere and whatever the access.
    CLAUDE_CODE_DISABLE_FILE_MENTIONS: "1",
    // This variable beats the flag, and a parent session may have set it.
    ...(effort && { CLAUDE_CODE_EFFORT_LEVEL: undefined }),
  };
  return { ...access, args, env };
}

/** A tool that does not exist cannot be approved, whatever the settings say. */
function reading({ access, tools: only }: AgentRequest): Launch {
  const tools = access === "read" ? ["Read", "Grep", "Glob"].filter((tool) => only?.includes(tool) ?? true) : [];
  return { args: [`--tools=${tools}`, "--permission-mode=dontAsk", "--strict-mcp-config", "--disable-slash-commands"] };
}

/** The rules go in a file, because `--allowedTools` splits its value at commas and spaces. */
function writing({ commands, allow, yolo }: AgentRequest, folder: string): Launch {
  if (yolo) return { args: ["--permission-mode=bypassPermissions"] };
  const shell = commandGrants(commands).flatMap(({ command }) => {
    const literal = command.replace(/[\\()]/g, "\\$&");
    return [`Bash(${literal})`, `Bash(${literal}:*)`];
  });
  return {
    args: ["--permission-mode=acceptEdits", `--settings=${path.join(folder, "claude-settings.json")}`],
    files: { "claude-settings.json": JSON.stringify({ permissions: { allow: [...shell, ...allow] } }) },
  };
}

const Tokens = z
  .object({
    input_tokens: Count,
    cache_creation_input_tokens: Count,
    cache_read_input_tokens: Count,
    output_tokens: Count,
  })
  .transform(
    (tokens): Usage => ({
      inputTokens: tokens.input_tokens + tokens.cache_creation_input_tokens,
      cachedTokens: tokens.cache_read_input_tokens,
      outputTokens: tokens.output_tokens,
    }),
  );

const ModelTokens = z.object({
  inputTokens: Count,
  cacheCreationInputTokens: Count,
  cacheReadInputTokens: Count,
  outputTokens: Count,
});

const Result = z.object({
  type: z.literal("result"),
  subtype: z.string(),
  is_error: z.boolean(),
  result: z.string().nullish(),
  errors: z.array(z.string()).catch([]),
  structured_output: z.unknown().optional(),
  api_error_status: z.number().nullish(),
  total_cost_usd: z.number().nonnegative().optional().catch(undefined),
  usage: Tokens.optional(),
  modelUsage: z.record(z.string(), ModelTokens).catch({}),
});

const Event = z.discriminatedUnion("type", [
  z.object({
    type: z.literal("system"),
    subtype: z.enum(["init", "api_retry"]),
    model: z.string().optional(),
    attempt: Count,
    error_status: z.number().nullish(),
  }),
  z.object({
    type: z.literal("assistant"),
    error: z.string().nullish(),
    parent_tool_use_id: z.string().nullish(),
    message: z.object({
      id: z.string().optional(),
      model: z.string().optional(),
      usage: Tokens.optional(),
      content: z.array(z.object({ type: z.string(), name: z.string().optional(), input: ToolInput })),
    }),
  }),
  z.object({
    type: z.literal("rate_limit_event"),
    rate_limit_info: z.object({ status: z.string(), resetsAt: z.number().optional() }),
  }),
  z.object({
    type: z.literal("stream_event"),
    parent_tool_use_id: z.string().nullish(),
    event: z.object({ delta: z.object({ type: z.literal("text_delta"), text: z.string() }) }),
  }),
  Result,
]);

/** The CLI's own label on a message that it wrote in place of the model's. */
const LABELS = new Map<unknown, Failure["cause"]>([
  ["authentication_failed", "login"],
  ["rate_limit", "rate-limit"],
]);

function parser(account: Account, onActivity: Listener, onText?: Listener): Parser {
  let label: string | null | undefined;
  let resetAt: number | undefined;
  let counted: string | undefined;
  return (line) => {
    const event = Event.safeParse(line).data;
    switch (event?.type) {
      case "system": {
        account.model = event.model ?? account.model;
        // The first retry is let through: it is how an expired token gets refreshed.
        if (event.attempt > 1) {
          const status = event.error_status;
          noteRetry(account, failure(causeOfStatus(status), `The API answered with status ${status}.`, resetAt));
        }
        return;
      }
      case "rate_limit_event": {
        const { status, resetsAt } = event.rate_limit_info;
        resetAt = status === "rejected" && resetsAt ? resetsAt * 1000 : undefined;
        return;
      }
      case "assistant": {
        const { id, model, usage, content } = event.message;
        if (!event.parent_tool_use_id) {
          noteProgress(account);
          label = event.error;
          if (!label) account.model = model ?? account.model;
        }
        // Each block of a message is a line of its own and repeats the usage. A result replaces this estimate.
        if (usage && id !== counted) addTokens(account, usage);
        counted = id;
        for (const block of content)
          if (block.type === "tool_use") onActivity(describeTool(block.name ?? "", block.input));
        return;
      }
      case "stream_event":
        if (!event.parent_tool_use_id) onText?.(event.event.delta.text);
        return;
      case "result":
        account.usage = totalOf(event) ?? account.usage;
        account.outcome = outcomeOf(event, LABELS.get(label), resetAt);
    }
  };
}

/** `modelUsage` takes in subagents and earlier turns, as the cost does; `usage` does not. */
function totalOf({ modelUsage, usage, total_cost_usd: costUsd }: z.infer<typeof Result>): Usage | undefined {
  const models = Object.values(modelUsage);
  const sum = (key: keyof z.infer<typeof ModelTokens>) => models.reduce((total, tokens) => total + tokens[key], 0);
  if (models.length === 0 && (usage || costUsd === undefined)) return usage && { ...usage, costUsd };
  return {
    inputTokens: sum("inputTokens") + sum("cacheCreationInputTokens"),
    cachedTokens: sum("cacheReadInputTokens"),
    outputTokens: sum("outputTokens"),
    costUsd,
  };
}

function outcomeOf(result: z.infer<typeof Result>, labelled?: Failure["cause"], resetAt?: number): Account["outcome"] {
  const text = result.result ?? "";
  if (result.subtype === "success" && !result.is_error)
    return { kind: "finished", text, structured: result.structured_output };
  // The agent did its work and gave a bad answer, which is the caller's to judge.
  if (result.subtype === "error_max_structured_output_retries") return { kind: "finished", text: "" };
  const message = text || result.errors.join(" ") || result.subtype;
  if (result.subtype === "error_max_budget_usd") return failure("cost-cap", message);
  return failure(labelled ?? causeOfStatus(result.api_error_status), message, resetAt);
}

const blocks =
  (readers: Readers): Readers[string] =>
  (event) =>
    [Fields.parse(event.message).content].flat().flatMap((block) => messagesOf(readers, block));

const MESSAGES: Readers = {
  assistant: blocks({
    text: ({ text }) => message("assistant", text),
    thinking: ({ thinking }) => message("thinking", thinking),
    tool_use: ({ name, input }) => message("tool", name, input),
  }),
  user: blocks({ tool_result: ({ content }) => message("result", content) }),
};
