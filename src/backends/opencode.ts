import { randomBytes } from "node:crypto";
import { parse } from "jsonc-parser";
import { z } from "zod";
import { type Account, addTokens, noteProgress, noteRetry } from "./account.ts";
import type { Backend, Launch, Listener, Parser } from "./backend.ts";
import type { AgentRequest } from "./contract.ts";
import { Count, causeOfStatus, describeTool, failure, ToolInput } from "./events.ts";
import { allowsTool, shellGrants } from "./rules.ts";
import { Fields, message, messagesIn, type Readers } from "./transcript.ts";

export const opencode: Backend = {
  command: "opencode",
  install: "Install OpenCode with `npm install -g opencode-ai`.",
  login: "Run `opencode auth login`.",
  reportsCost: true,
  effort: { field: "variant", levels: ["none", "minimal", "low", "medium", "high", "xhigh", "max"] },
  launch,
  parser,
  transcript: (log) => messagesIn(MESSAGES, log),
  overhear,
};

const Config = z.looseObject({ agent: z.looseObject({}).optional() }).catch({});

/** An agent's own rules come last and so win. Its name is new each time, so that no settings can add to it. */
function launch(request: AgentRequest): Launch {
  const name = `pawl-${randomBytes(4).toString("hex")}`;
  const args = ["run", "--format=json", "--thinking", "--title=Pawl", "--print-logs", "--log-level=ERROR"];
  if (request.model) args.push(`--model=${request.model}`);
  if (request.effort) args.push(`--variant=${request.effort}`);
  if (request.access === "write" && request.yolo) return { args: [...args, "--auto"] };
  const config = Config.parse(parse(process.env.OPENCODE_CONFIG_CONTENT ?? "{}"));
  const agent = { ...config.agent, [name]: { mode: "primary", permission: permissions(request) } };
  return { args: [...args, `--agent=${name}`], env: { OPENCODE_CONFIG_CONTENT: JSON.stringify({ ...config, agent }) } };
}

/** The last rule that matches wins. Nothing is left at "ask", which would end a headless run. */
function permissions(request: AgentRequest): Record<string, unknown> {
  if (request.access === "none") return { "*": "deny" };
  const read = { "*": "allow", "*.env": "deny", "*.env.*": "deny", "*.env.example": "allow" };
  const reading = { "*": "deny", read, grep: "allow", glob: "allow" };
  if (request.access === "read") return reading;
  const whole = (tool: string) => (allowsTool(request, tool) ? "allow" : "deny");
  const shell = shellGrants(request).map(({ command, extent }) => [
    extent === "prefix" ? `${command} *` : command,
    "allow",
  ]);
  const mcp = request.allow.flatMap((rule) => {
    const [prefix, server, tool = "*"] = rule.split("__");
    return prefix === "mcp" && server ? [[`${server}_${tool}`, "allow"]] : [];
  });
  return {
    ...reading,
    ...Object.fromEntries(mcp),
    edit: "allow",
    todowrite: "allow",
    skill: "allow",
    bash: { "*": whole("Bash"), ...Object.fromEntries(shell) },
    webfetch: whole("WebFetch"),
    websearch: whole("WebSearch"),
  };
}

const Event = z.discriminatedUnion("type", [
  z.object({ type: z.literal("step_start") }),
  z.object({ type: z.literal("text"), part: z.object({ text: z.string() }) }),
  z.object({
    type: z.literal("tool_use"),
    part: z.object({ tool: z.string(), state: z.object({ input: ToolInput }) }),
  }),
  z.object({
    type: z.literal("step_finish"),
    part: z.object({
      reason: z.string(),
      cost: Count,
      tokens: z.object({
        input: Count,
        output: Count,
        reasoning: Count,
        cache: z.object({ read: Count, write: Count }).catch({ read: 0, write: 0 }),
      }),
    }),
  }),
  z.object({
    type: z.literal("error"),
    error: z.object({
      name: z.string(),
      data: z
        .object({
          message: z.string().optional(),
          statusCode: z.number().optional(),
          responseHeaders: z.record(z.string(), z.string()).optional(),
        })
        .catch({}),
    }),
  }),
]);

function parser(account: Account, onActivity: Listener, onText?: Listener): Parser {
  return (line) => {
    const event = Event.safeParse(line).data;
    switch (event?.type) {
      case "step_start":
        noteProgress(account);
        account.text = "";
        return;
      case "text":
        account.text = event.part.text;
        onText?.(`${account.text}\n`);
        return;
      case "tool_use":
        onActivity(describeTool(event.part.tool, event.part.state.input));
        return;
      case "step_finish": {
        const { reason, cost, tokens } = event.part;
        addTokens(account, {
          inputTokens: tokens.input + tokens.cache.write,
          cachedTokens: tokens.cache.read,
          outputTokens: tokens.output + tokens.reasoning,
        });
        // A model without prices costs 0 here, which is no report at all.
        if (cost > 0) account.usage.costUsd = (account.usage.costUsd ?? 0) + cost;
        if (reason === "stop") account.outcome ??= { kind: "finished", text: account.text };
        return;
      }
      case "error": {
        const { name, data } = event.error;
        const cause = name === "ProviderAuthError" ? "login" : causeOfStatus(data.statusCode);
        const resetAt = Date.now() + Number(data.responseHeaders?.["retry-after"]) * 1000;
        account.outcome = failure(cause, data.message ?? name, resetAt);
      }
    }
  };
}

/** The events say nothing of a retry, and call a missing model an "unexpected server error". The log has both. */
function overhear(line: string, account: Account): void {
  const error = /^timestamp=\S+ level=ERROR .*?\berror="([^"]*)/.exec(line)?.[1] ?? "";
  if (/^AI_APICallError: .*(too many requests|rate.?limit|usage limit)/i.test(error))
    noteRetry(account, failure("rate-limit", error));
  // OpenCode knows a provider's models only once that provider is logged in.
  if (/^Provider(ModelNotFound|NoProviders)Error/.test(error))
    account.hopeless = failure("login", `${error} Its provider is not logged in, or the name is not PROVIDER/MODEL.`);
}

const MESSAGES: Readers = {
  text: ({ part }) => message("assistant", Fields.parse(part).text),
  reasoning: ({ part }) => message("thinking", Fields.parse(part).text),
  tool_use({ part }) {
    const { tool, state } = Fields.parse(part);
    const { input, output, error } = Fields.parse(state);
    return [...message("tool", tool, input), ...message("result", output ?? error)];
  },
};
