import type { Check } from "../event.ts";
import { scriptOf } from "../shell/parse.ts";
import { pushBy } from "../shell/push.ts";

const TEXT =
  "Look at what a push sends: `git log --stat HEAD --not --remotes` lists the commits that no remote has yet. Tell the user if it holds anything that they did not ask for.";

export const check: Check<"pre:bash"> = (event) =>
  scriptOf(event).commands.some(pushBy) ? { kind: "warn", text: TEXT } : undefined;
