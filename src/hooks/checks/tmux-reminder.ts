import type { Check } from "../event.ts";
import type { Command } from "../shell/command.ts";
import { scriptOf } from "../shell/parse.ts";
import { toolCall } from "../shell/scripts.ts";
import { holdsTheShell } from "../shell/servers.ts";

const LONG_SCRIPT = /^(install|i|ci|test|build)$/;
const LONG_TOOL =
  /^((cargo|go) (build|test|install)|docker (build|pull|compose (build|up))|pip3? install|playwright test|make|mvnw?|gradlew?|pytest|vitest|jest|tox)( |$)/;

const TEXT =
  "This may run for long. In tmux it outlives the tool's time limit: start it with `tmux new-session -d -s NAME 'COMMAND'`, and read it with `tmux capture-pane -p -t NAME`.";

function isLong(command: Command): boolean {
  const { tool, args } = toolCall(command);
  const isScript = /^(npm|pnpm|yarn|bun)$/.test(command.program) && LONG_SCRIPT.test(tool);
  return holdsTheShell(command) && (isScript || LONG_TOOL.test([tool, ...args].join(" ")));
}

export const check: Check<"pre:bash"> = (event) =>
  !process.env.TMUX && scriptOf(event).commands.some(isLong) ? { kind: "warn", text: TEXT } : undefined;
