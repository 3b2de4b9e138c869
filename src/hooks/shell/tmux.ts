import { parse } from "unbash";
import { shellWord } from "../../platform/quoting.ts";

export interface Session {
  name: string;
  /**
   * Each server has a tmux of its own. A tmux that is already running would give it that tmux's environment, where a new
   * one takes the shell's: its PATH, its exported variables and its folder.
   */
  socket: string;
  folder: string;
  log: string;
}

/** What changes its meaning, or would be out of sight, among the words of a tmux command. */
const UNFIT = /[`;]|[$<>]\(|^(PATH|TMUX\w*)=/;

/**
 * The command line with its last simple command moved into tmux, if that keeps its meaning. All else stays as it was
 * written, in sight of whoever approves it, and the same shell expands the moved words.
 */
export function intoTmux(line: string, session: Session): string | undefined {
  const statement = parse(line).commands.at(-1)?.command;
  const last = statement?.type === "AndOr" ? statement.commands.at(-1) : statement;
  if (last?.type !== "Command" || !last.name) return undefined;
  const written = ({ pos, end }: { pos: number; end: number }) => line.slice(pos, end);
  const settings = last.prefix.filter(({ type }) => type === "Assignment").map(written);
  const words = [last.name, ...last.args].map(written);
  if (last.redirects.some((redirect) => written(redirect) !== "2>&1")) return undefined;
  if ([...settings, ...words].some((text) => UNFIT.test(text))) return undefined;

  const tmux = `tmux -L ${session.socket}`;
  // The log outlives a server that fails at once. To tmux, `#` and `%` begin formats.
  const keepLog = `umask 077; mkdir -p ${shellWord(session.folder)}; cat > ${shellWord(session.log)}`.replace(
    /[#%]/g,
    "$&$&",
  );
  const start = [...settings, tmux, `-f /dev/null new-session -d -s ${session.name} env`, ...words];
  const running = `${tmux} has-session 2>/dev/null; then echo 'This server is already running.'`;
  const moved = `if ${running}; else ${start.join(" ")} \\; pipe-pane ${shellWord(keepLog)}; fi`;
  return line.slice(0, last.pos) + moved + line.slice(last.end);
}
