import { randomBytes } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { badInput, codeOf } from "../../platform/errors.ts";
import { ifPresent, listFolder, replaceFile } from "../../platform/files.ts";
import { waitForLock } from "../../platform/lock.ts";
import { checkEntryName, NAME } from "../../platform/names.ts";
import { OWNER_ONLY, privateFolder } from "../../platform/state.ts";
import { decodeText, encodeText, lineEndOf, readText, type SavedText } from "../../platform/text.ts";
import { isCurrent, parseTranscript, renderTranscript, type Transcript, type Turn } from "./transcript.ts";

const LOCK_WAIT_MS = 10_000;
const BLANK: SavedText = { text: "", encoding: "utf-8", bom: false };

const inFolder = (...parts: string[]) => path.join(os.homedir(), ".claude", "claw", ...parts);

export const checkName = (name: string): string => checkEntryName(name, "session");

export const sessionFile = (name: string): string => inFolder(`${checkName(name)}.md`);

export const listSessions = (): string[] =>
  listFolder(inFolder())
    .filter((file) => file.endsWith(".md"))
    .map((file) => file.slice(0, -".md".length))
    .filter((name) => NAME.test(name))
    .sort();

const load = (file: string) => (ifPresent(() => fs.lstatSync(file)) ? readText(file) : BLANK);

export const readSession = (name: string): Transcript =>
  parseTranscript(load(sessionFile(name)).text, sessionFile(name));

export function writeNew(file: string, content: string | Buffer): string {
  try {
    fs.writeFileSync(file, content, { mode: OWNER_ONLY, flag: "wx", flush: true });
    return file;
  } catch (error) {
    throw codeOf(error) === "EEXIST" ? badInput(`${file} already exists.`, "Choose another name.") : error;
  }
}

/** A path in a subfolder that sorts by time and has not been used. */
export function freshPath(folder: "archive" | "exports", name: string, extension: string): string {
  const stamp = new Date().toISOString().replace(/\D/g, "").slice(0, 14);
  return path.join(privateFolder(inFolder(folder)), `${name}-${stamp}-${randomBytes(3).toString("hex")}.${extension}`);
}

const archive = (name: string) => writeNew(freshPath("archive", name, "md"), fs.readFileSync(sessionFile(name)));

async function locked<T>(name: string, work: () => T): Promise<T> {
  const release = await waitForLock(inFolder(".locks", checkName(name)), `writing session ${name}`, LOCK_WAIT_MS);
  try {
    return work();
  } finally {
    release();
  }
}

/** Keeps the file's encoding and line ends, unless that encoding cannot hold the text. */
function save(name: string, transcript: Transcript, found: SavedText): void {
  const file = sessionFile(name);
  const text = renderTranscript(transcript).replaceAll("\n", lineEndOf(found.text));
  const bytes = encodeText({ ...found, text });
  const fits = found.encoding !== "windows-1252" || decodeText(bytes).text === text;
  if (!fits) archive(name);
  ifPresent(() => fs.chmodSync(file, OWNER_ONLY));
  replaceFile(file, fits ? bytes : text, OWNER_ONLY);
}

/** Adds a message and its answer together, after whatever is in the file by now. Doing it twice is harmless. */
export const appendExchange = (name: string, message: Turn, answer: Turn): Promise<void> =>
  locked(name, () => {
    const found = load(sessionFile(name));
    const { notes, turns } = parseTranscript(found.text, sessionFile(name));
    if (turns.some(({ at, text }) => at === message.at && text === message.text)) return;
    if (found.text && !isCurrent(found.text)) archive(name);
    save(name, { notes, turns: [...turns, message, answer] }, found);
  });

/** Replaces a session with less of it, once the original is in the archive. Returns that copy, if anything changed. */
export const shorten = (name: string, cut: (whole: Transcript) => Transcript): Promise<string | undefined> =>
  locked(name, () => {
    const found = load(sessionFile(name));
    const whole = parseTranscript(found.text, sessionFile(name));
    const rest = cut(whole);
    if (renderTranscript(rest) === renderTranscript(whole)) return undefined;
    const original = archive(name);
    save(name, rest, found);
    return original;
  });

export const branchSession = (from: string, to: string): Promise<string> =>
  locked(to, () => writeNew(sessionFile(to), renderTranscript(readSession(from))));
