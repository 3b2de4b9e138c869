import path from "node:path";
import { z } from "zod";
import type { Account, Backend, Launch, Parser } from "./backend.ts";
import type { AgentRequest, Failure } from "./contract.ts";
import { Count, causeOfStatus, describeTool, failure } from "./events.ts";
import { strictSchema } from "./strict-schema.ts";

export const codex: Backend = {
  command: "codex",
  install: "Install Codex with `npm install -g @openai/codex`.",
  login: "Run `codex login`, or set CODEX_API_KEY.",
  reportsCost: false,
  launch,
  parser,
};

function launch(request: AgentRequest, folder: string): Launch {
  const { model, effort } = request;
  const args = ["exec", "--json", "--skip-git-repo-check", ...accessArgs(request)];
  args.push("--config=features.unbounded_connection_retries=false");
  if (model) args.push(`--model=${model}`);
  if (effort) args.push(`--config=model_reasoning_effort="${effort === "max" ? "xhigh" : effort}"`);
  const schema = request.schema && strictSchema(request.schema);
  if (schema) args.push(`--output-schema=${path.join(folder, "schema.json")}`);
  return { args: [...args, "-"], files: schema && { "schema.json": JSON.stringify(schema) } };
}

function accessArgs({ access, yolo }: AgentRequest): string[] {
  if (access === "write" && yolo) return ["--dangerously-bypass-approvals-and-sandbox"];
  const neverAsk = '--config=approval_policy="never"';
  if (access === "write") return ["--sandbox=workspace-write", neverAsk];
  // A command that a rule allows runs outside the sandbox.
  return ["--sandbox=read-only", neverAsk, "--ignore-rules"];
}

const Item = z.object({
  type: z.string(),
  text: z.string().optional(),
  command: z.string().optional(),
  tool: z.string().optional(),
  changes: z.array(z.object({ path: z.string() })).catch([]),
});

const Event = z.discriminatedUnion("type", [
  z.object({ type: z.literal("turn.started") }),
  z.object({ type: z.enum(["item.started", "item.completed"]), item: Item }),
  z.object({
    type: z.literal("turn.completed"),
    usage: z.object({ input_tokens: Count, cached_input_tokens: Count, output_tokens: Count }),
  }),
  z.object({ type: z.literal("turn.failed"), error: z.object({ message: z.string() }) }),
  z.object({ type: z.literal("error"), message: z.string() }),
]);

function parser(account: Account, onActivity: (text: string) => void): Parser {
  return (line) => {
    const event = Event.safeParse(line).data;
    switch (event?.type) {
      case "turn.started":
        account.outcome = undefined;
        return;
      case "item.started":
        if (event.item.command) onActivity(describeTool("shell", event.item));
        if (event.item.tool) onActivity(describeTool(event.item.tool, {}));
        return;
      case "item.completed":
        if (event.item.type === "agent_message") account.text = event.item.text ?? "";
        for (const change of event.item.changes) onActivity(describeTool("edit", change));
        return;
      case "turn.completed": {
        const { input_tokens: input, cached_input_tokens: cachedTokens, output_tokens: outputTokens } = event.usage;
        account.usage = { inputTokens: Math.max(0, input - cachedTokens), cachedTokens, outputTokens };
        account.outcome = { kind: "finished", text: account.text };
        return;
      }
      case "turn.failed":
        account.outcome = classify(event.error.message);
        return;
      case "error": {
        // Mostly a notice of a retry. By then the CLI has already tried to refresh its token.
        const problem = classify(event.message);
        if (problem.cause === "login") account.hopeless = problem;
      }
    }
  };
}

/** Codex gives no code with an error, only its own wording. */
function classify(message: string): Failure {
  const status = /\bstatus:? (\d{3})\b/.exec(message)?.[1];
  if (status) return failure(causeOfStatus(Number(status)), message);
  if (/usage limit|rate limit/i.test(message)) return failure("rate-limit", message);
  return failure(/(log|sign) in again|missing environment variable/i.test(message) ? "login" : "error", message);
}
