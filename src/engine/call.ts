import fs from "node:fs";
import path from "node:path";
import { type AgentRequest, Reply } from "../backends/contract.ts";
import { invokeAgent } from "../backends/invoke.ts";
import { badInput } from "../platform/errors.ts";
import { ifPresent } from "../platform/files.ts";
import { tryJson } from "../platform/json.ts";
import { OWNER_ONLY, privateFolder } from "../platform/state.ts";
import { admit, priced } from "./budget.ts";
import type { Call } from "./journal.ts";
import type { Run } from "./run.ts";

// The bookkeeping of one agent process: admitted by the budget, announced in the journal, kept on disk, paid for.

type CallId = Omit<Call, "at">;

const MAX_PROMPT_BYTES = 4 * 1024 * 1024;
const TURNED_AWAY = new Set(["rate-limit", "login", "missing"]);

const folderOf = (run: Run, { call, step }: CallId) =>
  path.join(run.folder, "calls", `${String(call).padStart(4, "0")}-${step.replace(/[^\w-]+/g, "-").slice(0, 60)}`);

export async function makeCall(run: Run, step: string, request: AgentRequest): Promise<Reply> {
  const { history, record } = run.ledger;
  run.signal.throwIfAborted();
  if (Buffer.byteLength(request.prompt) > MAX_PROMPT_BYTES) {
    throw badInput(`The prompt for ${step} is over the limit of 4 MB.`, "Split the job into smaller ones.");
  }
  const maxCostUsd = admit(run.options, history.spent, request);
  const call = { type: "call", call: history.calls + 1, step, backend: request.backend, model: request.model } as const;
  const folder = privateFolder(folderOf(run, call));
  fs.writeFileSync(path.join(folder, "prompt.md"), request.prompt, { mode: OWNER_ONLY });
  record(call);
  const onActivity = (text: string) => run.say(`${step}: ${text}`, "activity");
  const reply = await invokeAgent(
    { ...request, maxCostUsd },
    { folder, signal: run.signal, track: run.track, onActivity, onText: request.stream ? run.onText : undefined },
  );
  fs.writeFileSync(path.join(folder, "reply.json"), JSON.stringify(reply), { mode: OWNER_ONLY });
  settle(run, call, reply);
  return reply;
}

/** The reply that an earlier session got for this step but did not live to record, so it is not paid for twice. */
export function recoverReply(run: Run, step: string): Reply | undefined {
  const call = run.ledger.history.lastCall.get(step);
  const saved = call && ifPresent(() => fs.readFileSync(path.join(folderOf(run, call), "reply.json"), "utf8"));
  const reply = Reply.safeParse(tryJson(saved ?? "")).data;
  if (call && reply && run.ledger.history.unsettled.has(call.call)) settle(run, call, reply);
  return reply;
}

function settle(run: Run, call: CallId, { outcome, usage, model }: Reply): void {
  const counted = outcome.kind === "finished" || !TURNED_AWAY.has(outcome.cause);
  run.ledger.record({ type: "spend", call: call.call, usage: priced(run.options, call, usage), counted, model });
}

/** The model that answered a step, as its backend named it. */
export const modelOf = (run: Run, step: string): string | undefined => recoverReply(run, step)?.model;
