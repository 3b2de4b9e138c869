import path from "node:path";
import { z } from "zod";
import type { Account, Backend, Launch, Parser } from "./backend.ts";
import type { AgentRequest, Failure } from "./contract.ts";
import { Count, describeTool, failure, ToolInput } from "./events.ts";
import { allowsTool, shellGrants } from "./rules.ts";

const EXIT_NO_LOGIN = 41;
const ANSWER_CHARS = 16 * 1024 * 1024;

export const gemini: Backend = {
  command: "gemini",
  install: "Install Gemini CLI with `npm install -g @google/gemini-cli`.",
  login: "Run `gemini` once and sign in, or set GEMINI_API_KEY.",
  reportsCost: false,
  launch,
  parser,
  diagnose: (code, stderr) => (code === EXIT_NO_LOGIN ? failure("login", stderr) : undefined),
};

type Rule = Record<string, string | string[] | number>;

const READ_TOOLS = ["read_file", "read_many_files", "list_directory", "glob", "grep_search"];
const TOOLS = { Bash: "run_shell_command", WebFetch: "web_fetch", WebSearch: "google_web_search" };

function launch(request: AgentRequest, folder: string): Launch {
  const writes = request.access === "write";
  const args = ["--output-format=stream-json", "--skip-trust"];
  if (request.model) args.push(`--model=${request.model}`);
  if (writes && request.yolo) return { args: [...args, "--approval-mode=yolo"] };
  args.push(`--approval-mode=${writes ? "auto_edit" : "default"}`, `--policy=${path.join(folder, "policy.toml")}`);
  return { args, files: { "policy.toml": (writes ? writing(request) : reading(request)).map(toToml).join("\n") } };
}

const reading = ({ access }: AgentRequest): Rule[] => [
  { toolName: "*", decision: "deny", priority: 998 },
  ...(access === "read" ? [{ toolName: READ_TOOLS, decision: "allow", priority: 999 }] : []),
];

function writing(request: AgentRequest): Rule[] {
  const allow = { decision: "allow", priority: 500 };
  const prefixes = shellGrants(request).filter(({ extent }) => extent === "prefix");
  return [
    // Leaving plan mode is approved by itself when nobody watches, and turns every check off.
    { toolName: ["enter_plan_mode", "exit_plan_mode"], decision: "deny", priority: 999 },
    ...prefixes.map(({ command }) => ({ toolName: TOOLS.Bash, commandPrefix: command, ...allow })),
    ...Object.entries(TOOLS).flatMap(([name, toolName]) => (allowsTool(request, name) ? [{ toolName, ...allow }] : [])),
  ];
}

/** JSON's strings, numbers and arrays are TOML's too. */
const toToml = (rule: Rule): string =>
  `[[rule]]\n${Object.entries(rule)
    .map(([key, value]) => `${key} = ${JSON.stringify(value)}\n`)
    .join("")}`;

const Event = z.discriminatedUnion("type", [
  z.object({ type: z.literal("init"), model: z.string() }),
  z.object({ type: z.literal("message"), role: z.literal("assistant"), content: z.string() }),
  z.object({ type: z.literal("tool_use"), tool_name: z.string(), parameters: ToolInput }),
  z.object({ type: z.literal("error"), severity: z.literal("error"), message: z.string() }),
  z.object({
    type: z.literal("result"),
    status: z.string(),
    error: z.object({ type: z.string().catch(""), message: z.string() }).optional(),
    stats: z
      .object({
        input_tokens: Count,
        cached: Count,
        output_tokens: Count,
        total_tokens: Count,
        models: z.record(z.string(), z.object({ output_tokens: Count })).catch({}),
      })
      .optional(),
  }),
]);

function parser(account: Account, onActivity: (text: string) => void): Parser {
  let lastError = "Gemini CLI reported an error.";
  return (line) => {
    const event = Event.safeParse(line).data;
    switch (event?.type) {
      case "init":
        account.model = event.model;
        return;
      case "message":
        if (account.text.length > ANSWER_CHARS) account.hopeless = failure("error", "The answer is over 16 MiB.");
        else account.text += event.content;
        return;
      case "tool_use":
        account.text = "";
        onActivity(describeTool(event.tool_name, event.parameters));
        return;
      case "error":
        lastError = event.message;
        return;
      case "result": {
        account.outcome =
          event.status === "success"
            ? { kind: "finished", text: account.text }
            : classify(event.error?.type ?? "", event.error?.message ?? lastError);
        if (!event.stats) return;
        const { input_tokens: input, cached, output_tokens: output, total_tokens: total, models } = event.stats;
        // Thinking is billed as output, but shows only in the total.
        const outputTokens = Math.max(output, total - input);
        account.usage = { inputTokens: Math.max(0, input - cached), cachedTokens: cached, outputTokens };
        const [busiest] = Object.entries(models).sort(([, a], [, b]) => b.output_tokens - a.output_tokens);
        account.model = busiest?.[0] ?? account.model;
      }
    }
  };
}

function classify(type: string, message: string): Failure {
  const text = `${type} ${message}`;
  if (/UNAUTHENTICATED|API_KEY_INVALID|API key not valid|AuthenticationError|\b401\b/.test(text))
    return failure("login", message);
  return failure(/QuotaError|RESOURCE_EXHAUSTED|\b429\b/.test(text) ? "rate-limit" : "error", message);
}
