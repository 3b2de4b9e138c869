import os from "node:os";
import path from "node:path";
import { describeSpent, nameOf } from "../../engine/budget.ts";
import type { Spent } from "../../engine/history.ts";
import type { RunOptions } from "../../engine/journal.ts";
import { loadSkills, type Skill } from "../../engine/skills.ts";
import { badInput, messageOf } from "../../platform/errors.ts";
import { oneLine, plural } from "../../platform/words.ts";
import { compact, HISTORY_LIMIT, sizeOf } from "./compact.ts";
import { branchSession, freshPath, listSessions, readSession, sessionFile, shorten, writeNew } from "./store.ts";
import { renderTranscript, type Transcript } from "./transcript.ts";

/** What lasts from the start of the REPL to its end. The conversation itself is only ever in the session file. */
export interface Sitting {
  root: string;
  cwd: string;
  session: string;
  skills: Skill[];
  /** Present when each turn that edits is followed by a clean-up. */
  cleanUp?: { checks: string[] };
  options: RunOptions;
  spent: Spent;
}

interface SlashCommand {
  takes?: string;
  about: string;
  run(sitting: Sitting, argument: string): string | Promise<string>;
}

const USUALLY_KEPT = 20;
const MOST_HITS = 50;

const asText = ({ notes, turns }: Transcript) =>
  [notes, ...turns.map(({ at, role, text }) => `${role} (${at}):\n${text}`)].filter(Boolean).join("\n\n");

const FORMATS = new Map<string, (transcript: Transcript) => string>([
  ["md", renderTranscript],
  ["json", (transcript) => `${JSON.stringify({ version: 1, ...transcript }, null, 2)}\n`],
  ["txt", (transcript) => `${asText(transcript)}\n`],
]);

export const COMMANDS: Record<string, SlashCommand> = {
  help: { about: "list these commands", run: help },
  history: { about: "show this session", run: ({ session }) => asText(readSession(session)) || "No turns yet." },
  sessions: { takes: "[NAME]", about: "list the sessions, or switch to one", run: sessions },
  clear: {
    about: "start afresh; the original is archived",
    run: async ({ session }) => archived("Cleared", await shorten(session, () => ({ notes: "", turns: [] }))),
  },
  model: {
    takes: "[MODEL]",
    about: "show or change the model",
    run({ options }, model) {
      if (model) options.model = model;
      return `Model: ${nameOf(options)}`;
    },
  },
  load: {
    takes: "SKILL",
    about: "send a skill with each turn",
    run(sitting, names) {
      sitting.skills = loadSkills(sitting.root, names, sitting.skills);
      return `Skills: ${sitting.skills.map(({ name }) => name).join(", ")}`;
    },
  },
  branch: {
    takes: "NAME",
    about: "copy this session and go on in the copy",
    async run(sitting, name) {
      await branchSession(sitting.session, name);
      return sessions(sitting, name);
    },
  },
  search: { takes: "TEXT", about: "find text in every session", run: (_, text) => search(text.toLowerCase()) },
  compact: {
    takes: "[TURNS]",
    about: `keep the last ${USUALLY_KEPT} turns; the original is archived`,
    async run({ session }, count) {
      if (!/^\d*$/.test(count)) throw misused("compact");
      return archived("Compacted", await shorten(session, (whole) => compact(whole, Number(count || USUALLY_KEPT))));
    },
  },
  export: { takes: "[md|json|txt] [FILE]", about: "write this session to a new file", run: exportSession },
  metrics: { about: "show the session's size and what was spent", run: metrics },
  exit: { about: "leave; so does Ctrl-D", run: () => "" },
};

const usageOf = (name: string) => `/${name} ${COMMANDS[name]?.takes ?? ""}`.trim();
const misused = (name: string) => badInput(`That is not how /${name} is used.`, `Type ${usageOf(name)}`);
const archived = (done: string, original?: string) =>
  original ? `${done}. The original is ${original}` : "There is nothing to remove.";

/** Only a single line can be a command, and a path such as /etc/hosts is not one. */
export function parseCommand(input: string): { name: string; argument: string } | undefined {
  const [, name, argument = ""] = /^\/([a-z]+)(?:[ \t](.*))?$/.exec(input.trim()) ?? [];
  return name ? { name, argument: argument.trim() } : undefined;
}

export async function runCommand(sitting: Sitting, name: string, argument: string): Promise<string> {
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (!command) throw badInput(`There is no command /${name}.`, "/help lists the commands.");
  if (argument ? !command.takes : /^[A-Z]/.test(command.takes ?? "")) throw misused(name);
  return command.run(sitting, argument);
}

function help(): string {
  return Object.entries(COMMANDS)
    .map(([name, { about }]) => usageOf(name).padEnd(30) + about)
    .join("\n");
}

function sessions(sitting: Sitting, name: string): string {
  if (!name)
    return (
      listSessions()
        .map((each) => `${each === sitting.session ? "*" : " "} ${each}`)
        .join("\n") || "No sessions yet."
    );
  const { turns } = readSession(name);
  sitting.session = name;
  return `Now in session ${name} (${plural(turns.length, "turn")}).`;
}

function search(wanted: string): string {
  const hits = listSessions().flatMap((name) => {
    try {
      const { notes, turns } = readSession(name);
      return [{ role: "notes", text: notes }, ...turns].flatMap(({ role, text }) => {
        const found = text.toLowerCase().indexOf(wanted);
        return found < 0 ? [] : [`${name}, ${role}: ${oneLine(text.slice(Math.max(0, found - 40)), 120)}`];
      });
    } catch (error) {
      return [`${name} was not searched: ${messageOf(error)}`];
    }
  });
  const more = hits.length > MOST_HITS ? [`and ${hits.length - MOST_HITS} more`] : [];
  return [...hits.slice(0, MOST_HITS), ...more].join("\n") || "No match.";
}

function exportSession({ session, cwd }: Sitting, argument: string): string {
  const [, named, file] = /^(?:(md|json|txt)(?:\s+|$))?(.*)$/.exec(argument) ?? [];
  const format = named ?? (file ? path.extname(file).slice(1) : "md");
  const render = FORMATS.get(format);
  if (!render) throw misused("export");
  // No shell has read this line.
  const expanded = file?.replace(/^~(?=[/\\])/, () => os.homedir());
  const target = expanded ? path.resolve(cwd, expanded) : freshPath("exports", session, format);
  return `Exported to ${writeNew(target, render(readSession(session)))}`;
}

function metrics({ session, spent }: Sitting): string {
  const transcript = readSession(session);
  return [
    `File: ${sessionFile(session)}`,
    `History: ${plural(transcript.turns.length, "turn")}, ${sizeOf(transcript)} of ${HISTORY_LIMIT} characters`,
    `Since this REPL started: ${describeSpent(spent)}`,
  ].join("\n");
}
