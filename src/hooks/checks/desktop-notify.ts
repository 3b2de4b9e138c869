import { spawn } from "node:child_process";
import path from "node:path";
import { findOnPath } from "../../platform/process.ts";
import type { Check } from "../event.ts";
import { quote } from "../session/quote.ts";

const HOSTS = { claude: "Claude Code", opencode: "OpenCode" };

const APPLESCRIPT = ["on run argv", "display notification (item 2 of argv) with title (item 1 of argv)", "end run"];

/** notify-send reads backslash escapes in a body, and the desktop reads markup. */
const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", "\\": "\\\\" };

/** The text is always an argument of its own, and never part of a script. */
const NOTIFIERS: Partial<Record<NodeJS.Platform, { program: string; args(title: string, body: string): string[] }>> = {
  darwin: {
    program: "osascript",
    args: (title, body) => [...APPLESCRIPT.flatMap((line) => ["-e", line]), "--", title, body],
  },
  linux: {
    program: "notify-send",
    args: (title, body) => ["--app-name=Pawl", "--", title, body.replace(/[&<>\\]/g, (sign) => ESCAPES[sign] ?? sign)],
  },
};

export const check: Check<"stop"> = ({ host, root, lastMessage }) => {
  const notifier = NOTIFIERS[process.platform];
  const program = notifier && findOnPath(notifier.program);
  if (!notifier || !program) return undefined;
  const args = notifier.args(`${HOSTS[host]}: ${quote(path.basename(root), 60)}`, quote(lastMessage, 140) || "Done.");
  // Nothing waits for it, so a desktop that does not answer cannot hold up the stop.
  spawn(program, args, { detached: true, stdio: "ignore" })
    .on("error", () => {})
    .unref();
  return undefined;
};
