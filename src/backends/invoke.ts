import fs from "node:fs";
import path from "node:path";
import { codeOf, messageOf } from "../platform/errors.ts";
import { tryJson } from "../platform/json.ts";
import { excerpt, type ProcessEnd, runProcess, type Supervision } from "../platform/process.ts";
import { type Account, type Backend, newAccount } from "./backend.ts";
import { openCappedLog } from "./capped-log.ts";
import type { AgentRequest, Reply } from "./contract.ts";
import { failure } from "./events.ts";
import { splitLines } from "./lines.ts";
import { BACKENDS } from "./table.ts";

const MIB = 1024 * 1024;
const LINE_BYTES = 16 * MIB;
const EVENT_LOG_BYTES = 32 * MIB;
const STDERR_LOG_BYTES = MIB;
const STDERR_EXCERPT_BYTES = 1600;

export interface CallContext extends Supervision {
  /** An existing folder for this call's records and for the files that the CLI is given. */
  folder: string;
  onActivity?: (text: string) => void;
}

/** Runs one agent process to its end. However the agent fails, that is a reply and not an exception. */
export async function invokeAgent(request: AgentRequest, context: CallContext): Promise<Reply> {
  const backend = BACKENDS[request.backend];
  const folder = path.resolve(context.folder);
  const { args, env, files = {} } = backend.launch(request, folder);
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text, { mode: 0o600 });

  const account = newAccount();
  const parse = backend.parser(account, context.onActivity ?? (() => {}));
  const stop = new AbortController();
  const lines = splitLines(LINE_BYTES, (line) => {
    // An unread line may have been the answer, and an earlier message must not stand in for it.
    if (line === undefined) account.text = "";
    else if (line.startsWith("{")) parse(tryJson(line));
    if (account.hopeless) stop.abort();
  });
  const stderr = excerpt(STDERR_EXCERPT_BYTES);
  const eventLog = openCappedLog(path.join(folder, "events.jsonl"), EVENT_LOG_BYTES);
  const stderrLog = openCappedLog(path.join(folder, "stderr.txt"), STDERR_LOG_BYTES);

  const reply = (outcome: Reply["outcome"]): Reply => ({ outcome, usage: account.usage, model: account.model });
  try {
    const end = await runProcess({
      command: backend.command,
      args,
      cwd: request.cwd,
      env: { ...env, PAWL_AGENT: request.access },
      input: request.prompt,
      timeoutMs: request.timeoutMs,
      idleMs: request.idleMs,
      stopWith: backend.stopWith,
      signal: context.signal ? AbortSignal.any([context.signal, stop.signal]) : stop.signal,
      track: context.track,
      onStdout(chunk) {
        eventLog.add(chunk);
        lines.add(chunk);
      },
      onStderr(chunk) {
        stderrLog.add(chunk);
        stderr.add(chunk);
      },
    });
    lines.end();
    if (context.signal?.aborted && end.how === "aborted") return reply(failure("aborted", "The call was stopped."));
    return reply(account.hopeless ?? judge(backend, request, end, account, stderr.text()));
  } catch (error) {
    if (!START_ERRORS.has(codeOf(error))) throw error;
    return reply(failure("error", `${backend.command} could not be started: ${messageOf(error)}`));
  } finally {
    eventLog.close();
    stderrLog.close();
  }
}

/** The system would not start the program. Other errors, such as a full disk, are Pawl's own. */
const START_ERRORS = new Set<string | undefined>(["EACCES", "E2BIG", "ENOEXEC", "ENOTDIR", "ERR_INVALID_ARG_VALUE"]);

/** Exit codes of these tools mislead in both directions, so "finished" takes a proper last event and exit 0. */
function judge(backend: Backend, request: AgentRequest, end: ProcessEnd, account: Account, stderr: string) {
  const { command } = backend;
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
      const { outcome } = account;
      if (outcome && (outcome.kind === "failed" || end.code === 0)) return outcome;
      const how = end.code === null ? "was killed" : `exited with code ${end.code}`;
      return (
        backend.diagnose?.(end.code, stderr) ?? failure("error", `${command} ${how} without a proper ending. ${stderr}`)
      );
    }
  }
}
