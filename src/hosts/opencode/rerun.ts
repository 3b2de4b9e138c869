import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import * as z from "zod/mini";
import { sessionFile } from "../../hooks/memory.ts";
import { load, save } from "../../hooks/session/store.ts";
import { Exit } from "../../platform/errors.ts";
import type { Host } from "./host.ts";
import { originOf, type Session } from "./sessions.ts";

// `opencode run` stops listening when its agent first goes idle, and no hook that it waits for knows that a turn is
// over. So each further turn is another `opencode run` on the same session and the same output. The first process starts
// them one after another, and each leaves its wish for one more in a file.

/** Names the session that a process was started to continue. */
const CONTINUES = "PAWL_CONTINUES";

const NextTurn = z.object({ version: z.literal(1), text: z.string(), idleTurns: z.number() });

const fileOf = (host: Host, session: Session, name: "wanted" | "taken") =>
  sessionFile(originOf(host, session), `turn-${name}.json`);

const isRerun = ({ id }: Session) => process.env[CONTINUES] === id;

/** The warning that this process was started to deliver, if it was. */
export const inheritedTurn = (host: Host, session: Session): Session["continuation"] =>
  isRerun(session) ? load(fileOf(host, session, "taken"), NextTurn) : undefined;

/** Takes the turns that a session's stop hooks ask for, or leaves that to the process that started this one. */
export async function takeFurtherTurns(host: Host, session: Session): Promise<void> {
  if (!session.wanted) return;
  const [wanted, taken] = [fileOf(host, session, "wanted"), fileOf(host, session, "taken")];
  save(wanted, { version: 1, ...session.wanted });
  if (isRerun(session)) return;
  for (let turn = load(wanted, NextTurn); turn; turn = load(wanted, NextTurn)) {
    fs.renameSync(wanted, taken);
    const code = await rerun(host, session, turn.text);
    if (code !== 0) {
      process.exitCode = code;
      return;
    }
  }
}

async function rerun({ directory }: Host, { id, speaker: { agent, model, variant } }: Session, text: string) {
  const chosen = { session: id, agent, model: model && `${model.providerID}/${model.modelID}`, variant };
  const flags = Object.entries(chosen).flatMap(([name, value]) => (value ? [`--${name}=${value}`] : []));
  // Inside OpenCode, `execPath` is OpenCode.
  const child = spawn(process.execPath, ["run", ...flags, ...lastingFlags(process.argv)], {
    cwd: directory,
    env: { ...process.env, PWD: directory, [CONTINUES]: id },
    stdio: ["pipe", "inherit", "inherit"],
  });
  child.stdin.on("error", () => {}).end(text);
  const end = () => child.kill();
  const endings = ["exit", "SIGINT", "SIGTERM", "SIGHUP"];
  for (const ending of endings) process.on(ending, end);
  try {
    const [code] = await once(child, "exit");
    return child.killed || code === null ? Exit.interrupted : Number(code);
  } finally {
    for (const ending of endings) process.off(ending, end);
  }
}

/** The flags that hold for a whole run, rather than for its first message. */
export function lastingFlags(argv: string[]): string[] {
  const words = argv.includes("--") ? argv.slice(0, argv.indexOf("--")) : argv;
  return words.flatMap((word, at) => {
    if (word === "--format") return words.slice(at, at + 2);
    const isLasting = /^--(?:format=\w+|auto|thinking|print-logs)$/.test(word);
    return isLasting && words[at + 1] !== "false" ? [word] : [];
  });
}
