import type { Check } from "../event.ts";
import { gitCall } from "../shell/git.ts";
import { disablesHook, gitHarm } from "../shell/git-harm.ts";
import { scriptOf } from "../shell/parse.ts";
import { removalsBy } from "../shell/removal.ts";
import { savesWork, worktreeHarm } from "../shell/worktrees.ts";

const REMOVE_BY_NAME = "Remove only what you mean, by name, as in `rm -rf dist`. If all of it must go, ask the user.";
const CHAIN = "Make the removal depend on the cd, as in `cd dist && rm -rf *`.";

export const check: Check<"pre:bash"> = async (event) => {
  const script = scriptOf(event);
  let { doubt } = script;
  let cloned = false;
  let unhooked = false;
  let saved = false;
  for (const command of script.commands) {
    const call = gitCall(command);
    let harm = call && gitHarm(call, { root: event.root, unhooked });
    if (call && !saved) harm ??= await worktreeHarm(call);
    if (harm) return { kind: "block", reason: harm.reason, instead: harm.instead };
    unhooked ||= disablesHook(command);
    saved ||= call !== undefined && savesWork(call);
    cloned ||= call?.subcommand === "clone";
    if (call && /^[$`]/.test(call.subcommand)) doubt ??= "git's subcommand is known only when it runs";

    for (const removal of removalsBy(command, event.root, cloned)) {
      if (removal.kind === "fatal") {
        return { kind: "block", reason: `This would delete ${removal.what}.`, instead: REMOVE_BY_NAME };
      }
      doubt ??= "what it removes is known only when it runs, and could be the project, home or `/`";
    }
    const astray = command.stranded.flatMap((cwd) => removalsBy({ ...command, cwd }, event.root, cloned));
    const fatal = astray.find((removal) => removal.kind === "fatal");
    if (fatal) return { kind: "block", reason: `If the cd fails, this would delete ${fatal.what}.`, instead: CHAIN };
  }
  if (!doubt) return undefined;
  const text = `This command could not be judged in full, because ${doubt}. Check that it discards no work.`;
  // The command is the topic, so that one warning does not silence the next.
  return { kind: "warn", text, topic: event.command };
};
