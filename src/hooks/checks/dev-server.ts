import path from "node:path";
import { shellWord } from "../../platform/quoting.ts";
import type { Check, Decision, HookEvent } from "../event.ts";
import type { Command } from "../shell/command.ts";
import { scriptOf } from "../shell/parse.ts";
import { holdsTheShell, isServer } from "../shell/servers.ts";
import { intoTmux, type Session } from "../shell/tmux.ts";

const WHY = "A dev server in the foreground never returns";

export const check: Check<"pre:bash"> = async (event, { profile }) => {
  const { commands, doubt } = scriptOf(event);
  const [server, ...others] = commands.filter((command) => holdsTheShell(command) && isServer(command));
  if (!server) return undefined;

  const isPlain = !doubt && others.length === 0 && server === commands.at(-1) && server.via.every(isMovable);
  const moved = isPlain && !event.powershell ? await inTmux(event, server) : undefined;
  if (profile === "strict") {
    const start = moved ? "in tmux: `tmux new-session -d -s dev 'COMMAND'`" : "as `COMMAND > dev.log 2>&1 &`";
    return { kind: "block", reason: `${WHY}.`, instead: `Use the tool's background run, or start it ${start}.` };
  }
  const text = `${WHY}, so this runs in the background. Read its output from there, and stop it when you are done.`;
  return moved ?? { kind: "rewrite", command: event.command, background: true, text };
};

/** Other wrappers need the shell itself, as `exec` does, or could carry more commands into tmux, as `bash -c` does. */
const isMovable = (wrapper: string) =>
  /^(env|cross-env|nice|nohup|npx|pnpx|bunx|uvx|npm|pnpm|yarn|bun|corepack|uv|poetry|pipenv|pdm|bundle)$/.test(wrapper);

async function inTmux(event: HookEvent<"pre:bash">, server: Command): Promise<Decision | undefined> {
  const { findOnPath } = await import("../../platform/process.ts");
  if (!findOnPath("tmux")) return undefined;
  const session = await sessionFor(event.root, server);
  const command = intoTmux(event.command, session);
  const text = `${WHY}, so this one runs detached, in the tmux session ${session.name}. Read its log with \`tail -n 50 ${shellWord(session.log)}\`, also to see that it started. Stop it with \`tmux -L ${session.socket} kill-session\`.`;
  return command ? { kind: "rewrite", command, background: false, text } : undefined;
}

async function sessionFor(root: string, { cwd, program, args, env }: Command): Promise<Session> {
  const { digest, statePath } = await import("../../platform/state.ts");
  const project = path.basename(root).replace(/\W+/g, "-").slice(0, 20);
  const name = `pawl-${project}-${digest(root).slice(0, 6)}`;
  const socket = `pawl-${digest(JSON.stringify([root, cwd, program, args, env])).slice(0, 10)}`;
  const folder = statePath(root, "servers");
  return { name, socket, folder, log: path.join(folder, `${socket}.log`) };
}
