import os from "node:os";
import path from "node:path";
import { z } from "zod";
import { literally } from "../platform/quoting.ts";
import { type Account, addTokens, noteProgress, noteRetry } from "./account.ts";
import type { Backend, Launch, Listener, Parser } from "./backend.ts";
import type { AgentRequest, Failure } from "./contract.ts";
import { Count, describeTool, failure, ToolInput } from "./events.ts";
import { allowsTool, type ShellGrant, shellGrants } from "./rules.ts";
import { sessionRecords } from "./session-records.ts";
import { type Message, message, messagesIn, type Readers } from "./transcript.ts";

const ANSWER_CHARS = 16 * 1024 * 1024;

export const gemini: Backend = {
  command: "gemini",
  install: "Install Gemini CLI with `npm install -g @google/gemini-cli`.",
  login: "Run `gemini` once and sign in, or set GEMINI_API_KEY.",
  reportsCost: false,
  effort: { field: "variant", levels: [] },
  // 41 is a login that was never set up. An API error exits with its status modulo 256.
  exitCauses: { 41: "login", [401 % 256]: "login", [429 % 256]: "rate-limit" },
  launch,
  quote,
  parser,
  transcript,
  recoverUsage,
  overhear(line, account) {
    if (/^Attempt \d+ failed/.test(line)) noteRetry(account, classify(line));
  },
};

const inHome = (name: string) => path.join(process.env.GEMINI_CLI_HOME || os.homedir(), ".gemini", name);

type Rule = Record<string, string | string[] | number>;

const READ_TOOLS = ["read_file", "read_many_files", "list_directory", "glob", "grep_search"];
const TOOLS = { Bash: "run_shell_command", WebFetch: "web_fetch", WebSearch: "google_web_search" };

function launch(request: AgentRequest, folder: string): Launch | Failure {
  const args = ["--output-format=stream-json", "--skip-trust", ...(request.model ? [`--model=${request.model}`] : [])];
  if (request.access === "write" && request.yolo) return { args: [...args, "--approval-mode=yolo"] };
  // Gemini CLI would split the path there, find no policy, and go on without one.
  if (folder.includes(","))
    return failure("error", `Gemini CLI cannot read a policy from ${folder}. Set PAWL_HOME to a path without a comma.`);
  args.push(`--policy=${path.join(folder, "policy.toml")}`);

  // `--policy` takes the place of the user's policies, so a writer is given them back and a reader is not.
  if (request.access === "write") {
    const usersOwn = inHome("policies");
    return { args: [...args, `--policy=${usersOwn}`, "--approval-mode=auto_edit"], files: policy(writing(request)) };
  }
  return {
    args: [...args, "--approval-mode=default", "--allowed-mcp-server-names=pawl-allows-none"],
    env: { GEMINI_SANDBOX: "false" }, // Inside a container the policy file would be missing.
    files: policy(reading(request)),
  };
}

const QUOTED =
  "In transit, a backslash was put before every at sign above. The real text lacks it, so leave it out of all that you judge, quote or write.";

/**
 * Gemini CLI takes `@WORD` for a file to attach, whatever the policy says, and then rewrites the text around every
 * at sign. Only a backslash stops that, and the model gets the backslash too.
 */
function quote(prompt: string): string {
  return prompt.includes("@") ? `${prompt.replaceAll("@", "\\@")}\n\n${QUOTED}\n` : prompt;
}

const reading = ({ access }: AgentRequest): Rule[] => [
  { toolName: "*", decision: "deny", priority: 998 },
  ...(access === "read" ? [{ toolName: READ_TOOLS, decision: "allow", priority: 999 }] : []),
];

function writing(request: AgentRequest): Rule[] {
  const allow = { decision: "allow", priority: 0 }; // Any rule of the user's outranks it.
  return [
    // Leaving plan mode is approved by itself when nobody watches, and turns every check off.
    { toolName: ["enter_plan_mode", "exit_plan_mode"], decision: "deny", priority: 999 },
    ...shellGrants(request).map((grant) => ({ toolName: TOOLS.Bash, ...matcher(grant), ...allow })),
    ...Object.entries(TOOLS).flatMap(([name, toolName]) => (allowsTool(request, name) ? [{ toolName, ...allow }] : [])),
  ];
}

/** A pattern is matched against the command as it stands in JSON, so the closing quote is its end. */
const matcher = ({ command, extent }: ShellGrant): Rule =>
  extent === "prefix" ? { commandPrefix: command } : { commandRegex: literally(JSON.stringify(command).slice(1)) };

/** JSON's strings, numbers and arrays are TOML's too. */
function policy(rules: Rule[]): Launch["files"] {
  const lines = rules.flatMap((rule) => [
    "[[rule]]",
    ...Object.entries(rule).map(([key, value]) => `${key} = ${JSON.stringify(value)}`),
  ]);
  return { "policy.toml": `${lines.join("\n")}\n` };
}

const Event = z.discriminatedUnion("type", [
  z.object({ type: z.literal("init"), session_id: z.string(), model: z.string() }),
  z.object({ type: z.literal("message"), role: z.literal("assistant"), content: z.string() }),
  z.object({ type: z.literal("tool_use"), tool_name: z.string(), parameters: ToolInput }),
  z.object({ type: z.literal("error"), severity: z.literal("error"), message: z.string() }),
  z.object({
    type: z.literal("result"),
    status: z.string(),
    error: z.object({ message: z.string() }).optional(),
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

function parser(account: Account, onActivity: Listener, onText?: Listener): Parser {
  let lastError = "Gemini CLI reported an error.";
  return (line) => {
    const event = Event.safeParse(line).data;
    switch (event?.type) {
      case "init":
        account.session = event.session_id;
        account.model = event.model;
        return;
      case "message":
        noteProgress(account);
        if (account.text.length > ANSWER_CHARS) account.hopeless = failure("error", "The answer is over 16 MiB.");
        else account.text += event.content;
        onText?.(event.content);
        return;
      case "tool_use":
        noteProgress(account);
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
            : classify(event.error?.message ?? lastError);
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

const BAD_KEY = /UNAUTHENTICATED|API_KEY_INVALID|API key (not valid|expired)/;
const OVER_QUOTA =
  /RESOURCE_EXHAUSTED|status 429|(current|daily) quota|quota (increase|limit|exceeded)|exhausted your/i;

function classify(message: string): Failure {
  if (BAD_KEY.test(message)) return failure("login", message);
  const seconds = Number(/retry (?:after|in) ([\d.]+)s/i.exec(message)?.[1]);
  return failure(OVER_QUOTA.test(message) ? "rate-limit" : "error", message, Date.now() + seconds * 1000);
}

const Recorded = z.object({
  id: z.string(),
  tokens: z.object({ input: Count, cached: Count, output: Count, thoughts: Count }),
});

/** A message is recorded again each time that it changes. */
function recoverUsage(session: string, account: Account): void {
  const records = sessionRecords(inHome("tmp"), session.slice(0, 8), Recorded);
  for (const { input, cached, output, thoughts } of new Map(records.map(({ id, tokens }) => [id, tokens])).values())
    addTokens(account, {
      inputTokens: Math.max(0, input - cached),
      cachedTokens: cached,
      outputTokens: output + thoughts,
    });
}

const MESSAGES: Readers = {
  message: ({ role, content }) => (role === "assistant" ? message("assistant", content) : []),
  tool_use: ({ tool_name, parameters }) => message("tool", tool_name, parameters),
  tool_result: ({ output }) => message("result", output),
};

/** One message is printed in pieces. */
function transcript(log: string): Message[] {
  const messages: Message[] = [];
  for (const next of messagesIn(MESSAGES, log)) {
    const last = messages.at(-1);
    if (last?.kind === "assistant" && next.kind === "assistant") last.text += next.text;
    else messages.push(next);
  }
  return messages;
}
