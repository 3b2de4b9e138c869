import fs from "node:fs";
import path from "node:path";
import { codeOf, messageOf } from "../platform/errors.ts";
import { tryJson } from "../platform/json.ts";
import { excerpt, type ProcessEnd, type ProcessSpec, runProcess, type Supervision } from "../platform/process.ts";
import { type Account, newAccount } from "./account.ts";
import type { Launch, Listener } from "./backend.ts";
import { openCappedLog } from "./capped-log.ts";
import type { AgentRequest, Failure, Reply } from "./contract.ts";
import { failure } from "./events.ts";
import { splitLines } from "./lines.ts";
import { nestedEnv } from "./nesting.ts";
import { BACKENDS } from "./table.ts";

const MIB = 1024 * 1024;
const LINE_BYTES = 16 * MIB;
const EVENT_LOG_BYTES = 32 * MIB;
const STDERR_BYTES = MIB;
const EXCERPT_BYTES = 1600;

/** The system would not start the program. Other errors, such as a full disk, are Pawl's own. */
const START_ERRORS = new Set<string | undefined>(["EACCES", "E2BIG", "ENOEXEC", "ENOTDIR", "ERR_INVALID_ARG_VALUE"]);

export interface CallContext extends Supervision {
  /** An existing folder for this call's records and for the files that the CLI is given. */
  folder: string;
  onActivity?: Listener;
  /** Gets what the agent says as it comes, uncleaned. Only the reply tells whether that became an answer. */
  onText?: Listener;
}

/** Runs one agent process to its end. However the agent fails, that is a reply and not an exception. */
export async function invokeAgent(request: AgentRequest, context: CallContext): Promise<Reply> {
  const backend = BACKENDS[request.backend];
  const account = newAccount();
  let outcome: Reply["outcome"];
  try {
    const launch = await prepare(request, context);
    outcome = "kind" in launch ? launch : await converse(request, context, launch, account);
  } catch (error) {
    if (!START_ERRORS.has(codeOf(error))) throw error;
    outcome = failure("error", `${backend.command} could not be started: ${messageOf(error)}`);
  }
  const { session, usage } = account;
  if (outcome.kind === "failed" && session && usage.outputTokens === 0) backend.recoverUsage?.(session, account);
  return { outcome, usage: account.usage, model: account.model ?? request.model };
}

const withheld = ({ withhold = [] }: AgentRequest) => Object.fromEntries(withhold.map((name) => [name, undefined]));

const processFor = (request: AgentRequest, { signal, track }: Supervision): ProcessSpec => ({
  command: BACKENDS[request.backend].command,
  cwd: request.cwd,
  env: withheld(request),
  timeoutMs: request.timeoutMs,
  idleMs: request.idleMs,
  stopWith: BACKENDS[request.backend].stopWith,
  signal,
  track,
});

async function prepare(request: AgentRequest, context: CallContext): Promise<Launch | Failure> {
  const backend = BACKENDS[request.backend];
  if (request.tools && !backend.limitsTools)
    return failure("error", `${backend.command} cannot be held to a list of tools.`);
  const folder = path.resolve(context.folder);
  const args = backend.survey?.(request);
  if (!args) return backend.launch(request, folder);
  const [stdout, stderr] = [excerpt(LINE_BYTES), excerpt(EXCERPT_BYTES)];
  const end = await runProcess({ ...processFor(request, context), args, onStdout: stdout.add, onStderr: stderr.add });
  if (end.how !== "exited" || end.code !== 0) return explain(request, end, stderr.text());
  return backend.launch(request, folder, tryJson(stdout.text()));
}

async function converse(request: AgentRequest, context: CallContext, launch: Launch, account: Account) {
  const backend = BACKENDS[request.backend];
  const inFolder = (name: string) => path.join(context.folder, name);
  for (const [name, text] of Object.entries(launch.files ?? {}))
    fs.writeFileSync(inFolder(name), text, { mode: 0o600 });

  const parse = backend.parser(account, context.onActivity ?? (() => {}), context.onText);
  const events = splitLines(LINE_BYTES, (line) => {
    // An unread line may have been the answer, and an earlier message must not stand in for it.
    if (line === undefined) Object.assign(account, { text: "", outcome: undefined });
    else if (line.startsWith("{")) parse(tryJson(line));
  });
  const notices = splitLines(STDERR_BYTES, (line) => backend.overhear?.(line ?? "", account));
  const stderr = excerpt(EXCERPT_BYTES);
  const eventLog = openCappedLog(inFolder("events.jsonl"), EVENT_LOG_BYTES);
  const stderrLog = openCappedLog(inFolder("stderr.txt"), STDERR_BYTES);
  const stop = new AbortController();
  const feed =
    (...sinks: { add(chunk: Buffer): void }[]) =>
    (chunk: Buffer) => {
      for (const sink of sinks) sink.add(chunk);
      if (account.hopeless) stop.abort();
    };

  try {
    const end = await runProcess({
      ...processFor(request, context),
      args: request.access === "write" ? [...launch.args, ...(request.extraArgs ?? [])] : launch.args,
      env: { ...launch.env, ...withheld(request), ...nestedEnv(request.access) },
      input: backend.quote?.(request.prompt) ?? request.prompt,
      sweep: true,
      signal: context.signal ? AbortSignal.any([context.signal, stop.signal]) : stop.signal,
      onStdout: feed(eventLog, events),
      onStderr: feed(stderrLog, notices, stderr),
    });
    events.end();
    const cancelled = end.how === "aborted" && context.signal?.aborted;
    return (!cancelled && told(request, end, account)) || explain(request, end, stderr.text());
  } finally {
    eventLog.close();
    stderrLog.close();
  }
}

/** The ending that the events give, if any. Exit codes mislead, so "finished" takes a last event as well as a 0. */
function told(request: AgentRequest, end: ProcessEnd, { hopeless, throttled, outcome }: Account) {
  if (hopeless) return hopeless;
  if (end.how === "idle") return throttled;
  if (end.how !== "exited") return undefined;
  if (outcome?.kind !== "failed") return end.code === 0 ? outcome : undefined;
  return outcome.cause === "error" ? { ...outcome, cause: causeOfExit(request, end.code) } : outcome;
}

const causeOfExit = ({ backend }: AgentRequest, code: number | null): Failure["cause"] =>
  BACKENDS[backend].exitCauses?.[code ?? 0] ?? "error";

function explain(request: AgentRequest, end: ProcessEnd, stderr: string): Failure {
  const { command } = BACKENDS[request.backend];
  switch (end.how) {
    case "missing":
      return fs.existsSync(request.cwd)
        ? failure("missing", `${command} is not installed, or not on the PATH.`)
        : failure("error", `The folder ${request.cwd} does not exist.`);
    case "timeout":
      return failure("timeout", `${command} did not finish within ${request.timeoutMs / 1000}s.`);
    case "idle":
      return failure("idle", `${command} was silent for ${request.idleMs / 1000}s.`);
    case "aborted":
      return failure("aborted", "The call was stopped.");
    case "exited": {
      const how = end.code === null ? "was killed" : `exited with code ${end.code}`;
      return failure(causeOfExit(request, end.code), `${command} ${how} without finishing. ${stderr}`);
    }
  }
}
