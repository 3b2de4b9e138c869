import fs from "node:fs";
import { messageOf } from "../../platform/errors.ts";
import { projectRoot } from "../../platform/places.ts";
import { holdOn, holdOnAny } from "../../platform/review-hold.ts";
import { holdOnStage } from "../../platform/stage-hold.ts";
import type { Check, Decision } from "../event.ts";
import { type GitCall, gitCall } from "../shell/git.ts";
import { scriptOf } from "../shell/parse.ts";
import { pushBy } from "../shell/push.ts";

const LIFT_REVIEW =
  "`pawl santa status` lists the issues. Fix them and have the branch reviewed again. Only the user should lift the hold otherwise, by running `pawl santa reset` on that branch.";
const LIFT_STAGE = "Fix what was found, then run `pawl opensource verify` on the stage. A pass lifts the hold.";
const UNSURE = "It is not known which repository this pushes, so a review's hold on it could not be checked.";

const rootOf = (cwd: string | undefined) => (cwd && fs.existsSync(cwd) ? projectRoot(cwd) : undefined);

export const check: Check<"pre:bash"> = (event) => {
  /** By repository, the branch that the command line has switched to. */
  const switched = new Map<string | undefined, string>();
  let warning: Decision | undefined;
  for (const command of scriptOf(event).commands) {
    const call = gitCall(command);
    const branch = call && switchesTo(call);
    if (branch) switched.set(rootOf(call.cwd), branch);

    const push = pushBy(command);
    if (!push) continue;
    if (!push.cwd) warning = { kind: "warn", text: UNSURE, topic: event.command };
    // After a `cd` that fails, the push happens where the shell already was.
    const root = rootOf(push.cwd) ?? event.root;
    const sources = push.sources.map((source) => (source === "HEAD" && switched.get(root)) || source);
    const block = blockOn(root, sources);
    if (block) return block;
  }
  return warning;
};

/** A new branch carries the work of the current one, so making one is no way past a hold. */
function switchesTo({ subcommand, flags, args, cwd }: GitCall): string | undefined {
  const [name, ...paths] = flags.operands;
  if (!name || name === "-" || paths.length > 0 || args.includes("--")) return undefined;
  const isBranch = subcommand === "switch" || (subcommand === "checkout" && !fs.existsSync(`${cwd}/${name}`));
  return isBranch && name !== "HEAD" ? name : undefined;
}

function blockOn(root: string, sources: string[]): Decision | undefined {
  try {
    const stage = holdOnStage(root);
    if (stage) return { kind: "block", reason: stage, instead: LIFT_STAGE };
    const review = sources
      .map((source) => (source === "*" ? holdOnAny(root) : holdOn(root, source === "HEAD" ? undefined : source)))
      .find(Boolean);
    return review ? { kind: "block", reason: review, instead: LIFT_REVIEW } : undefined;
  } catch (error) {
    const instead = "Tell the user, who can upgrade Pawl or move that record away.";
    return { kind: "block", reason: `It is not known whether this may be pushed: ${messageOf(error)}`, instead };
  }
}
