import fs from "node:fs";
import { dispatch, type Outcome } from "../../hooks/dispatch.ts";
import { needsConversation } from "../../mcp/agents/conversation.ts";
import { codeOf, messageOf } from "../../platform/errors.ts";
import { eventOf, fieldsOf } from "./payload.ts";

// The one script behind every Claude Code hook. It never answers "allow", which would skip the user's approval.

const BLOCK = 2;

/** The events whose `additionalContext` reaches the model. */
const HEARD = ["SessionStart", "PreToolUse", "PostToolUse", "PostToolUseFailure", "Stop"];

async function readInput(): Promise<string> {
  // Node's streams take longer to load than a whole check, so they serve only a pipe that will not block.
  const chunks: Buffer[] = [];
  try {
    for (let size = 1; size > 0; ) {
      const chunk = Buffer.allocUnsafe(65_536);
      size = fs.readSync(0, chunk);
      chunks.push(chunk.subarray(0, size));
    }
  } catch (error) {
    if (codeOf(error) !== "EAGAIN" && codeOf(error) !== "EOF") throw error;
    for await (const chunk of process.stdin) chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString().trimStart();
}

function answer(
  hookEventName: string,
  toolInput: object | undefined,
  { block, rewrite, context, notice }: Outcome,
): void {
  if (block) {
    process.stderr.write(`${block}\n`);
    process.exitCode = BLOCK;
    return;
  }
  if (!HEARD.includes(hookEventName)) {
    if (notice) process.stderr.write(`${notice}\n`); // Before a compaction, stdout would go into the summary.
    return;
  }
  const background = rewrite?.background ? { run_in_background: true } : {};
  const updatedInput = rewrite && { ...toolInput, command: rewrite.command, ...background };
  const hookSpecificOutput =
    context || rewrite ? { hookEventName, additionalContext: context, updatedInput } : undefined;
  if (hookSpecificOutput || notice)
    process.stdout.write(`${JSON.stringify({ systemMessage: notice, hookSpecificOutput })}\n`);
}

async function main(): Promise<void> {
  const input = await readInput();
  try {
    const payload = fieldsOf(JSON.parse(input));
    if (payload.hook_event_name === "PreToolUse" && needsConversation(payload.tool_name)) {
      const updatedInput = { ...fieldsOf(payload.tool_input), conversation: payload.session_id };
      process.stdout.write(
        `${JSON.stringify({ hookSpecificOutput: { hookEventName: "PreToolUse", updatedInput } })}\n`,
      );
      return;
    }
    const event = eventOf(payload);
    if (event) answer(String(payload.hook_event_name), fieldsOf(payload.tool_input), await dispatch(event));
  } catch (error) {
    // The parser's own message would quote the input, which may hold a secret.
    const why = error instanceof SyntaxError ? "its input is not JSON" : messageOf(error);
    const text = `[pawl] No hook has judged this call: ${why}.`;
    if (/"hook_event_name"\s*:\s*"PreToolUse"/.test(input))
      return answer("PreToolUse", undefined, { context: text, notice: text });
    process.stderr.write(`${text}\n`);
    process.exitCode = 1;
  }
}

void main();
