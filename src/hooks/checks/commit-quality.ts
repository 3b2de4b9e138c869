import { messageOf } from "../../platform/errors.ts";
import type { Check, Decision } from "../event.ts";
import type { Command } from "../shell/command.ts";
import { gitCall } from "../shell/git.ts";
import { scriptOf } from "../shell/parse.ts";

function isCommit(command: Command): boolean {
  const call = gitCall(command);
  return call?.subcommand === "commit" && !call.flags.has("--dry-run", "--short", "--porcelain", "-h", "--help");
}

export const check: Check<"pre:bash"> = async (event) => {
  const { commands } = scriptOf(event);
  const decisions: Decision[] = [];
  for (const [nth, command] of commands.entries()) {
    if (isCommit(command)) decisions.push(...(await judge(command, commands.slice(0, nth)).catch(unjudged)));
    if (decisions.some(({ kind }) => kind === "block")) break;
  }
  return decisions;
};

const unjudged = (cause: unknown): Decision[] => [
  {
    kind: "warn",
    text: `This commit was not checked for secrets or lint errors (${messageOf(cause)}). Look over it with \`git show\`.`,
    topic: `${Math.random()}`, // Each commit that goes unchecked is news.
  },
];

async function judge(command: Command, before: Command[]): Promise<Decision[]> {
  const { initialised, stepOf } = await import("../commit/plan.ts");
  const fresh = initialised(before);
  const commit = stepOf(command, fresh);
  if (!commit) return unjudged("its repository cannot be found before the command runs");
  const { rehearse } = await import("../commit/rehearsal.ts");
  const { judgeContent, judgeMessage } = await import("../commit/judge.ts");
  const earlier = before.flatMap((each) => stepOf(each, fresh) ?? []).filter(({ root }) => root === commit.root);
  const content = await rehearse({ commit, earlier, before }, judgeContent).catch(unjudged);
  return [...content, ...judgeMessage(commit)];
}
