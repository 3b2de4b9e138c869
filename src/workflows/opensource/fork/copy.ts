import fs from "node:fs";
import path from "node:path";
import { relativePath } from "../../../platform/files.ts";
import { encodeText } from "../../../platform/text.ts";
import { preview } from "../../../secrets/redact.ts";
import type { SourceSecret } from "../verify/source.ts";
import { contentsOf } from "./contents.ts";
import { ENV_EXAMPLE, ignoreEnv, writeEnvExample } from "./env-example.ts";
import type { Inventory } from "./inventory.ts";
import { isDistinctive } from "./ledger.ts";
import { placeholderFor } from "./names.ts";
import type { Fork, Place } from "./report.ts";
import { rewriteSecrets } from "./rewrite/rewrite.ts";
import { createScrub, pathScrubber } from "./scrub.ts";
import { survey } from "./survey.ts";

const HARMED_BY_STAND_INS: [files: RegExp, followUp: string][] = [
  [
    /(?:^|\/)(?:licen[cs]e|copying|notice)[^/]*$/i,
    "A name in this legal notice was replaced. Check that it is still true.",
  ],
  [
    /(?:\.lock|-lock\.(?:json|yaml)|go\.sum)$/,
    "It named a private registry or package, so installing may fail. Make it again.",
  ],
];

/** Fills an empty folder with the cleaned project. A file is cleaned in memory, so no secret is ever written there. */
export function copyCleaned(
  source: string,
  target: string,
  inventory: Inventory,
  internal: string[],
  known: readonly SourceSecret[],
): Fork {
  const scrub = createScrub(internal);
  const { ledger, flagged, ...read } = survey(source, inventory, known, scrub);
  const staged = pathScrubber([...inventory.files, ...inventory.links], ledger, scrub);
  const shown = (file: string) => (file.endsWith("/") ? `${staged(file.slice(0, -1))}/` : staged(file));
  const fork: Fork = {
    files: [],
    leftOut: inventory.leftOut.map((entry) => ({ ...entry, file: shown(entry.file) })),
    repositories: inventory.repositories.map(({ folder, files }) => ({ folder: staged(folder), files })),
    secrets: [],
    references: [],
    followUps: [],
  };
  const places = new Map<string, Place[]>();
  const followUp = (file: string, reason: string, line?: number) =>
    fork.followUps.push({ file: staged(file), line, reason });

  function place(file: string, write: (at: string) => void): void {
    const at = path.join(target, staged(file));
    makeFolder(path.posix.dirname(file));
    write(at);
    fork.files.push(staged(file));
    if (path.basename(at) !== path.basename(file)) followUp(file, "It was renamed. Check whatever refers to it.");
  }

  function makeFolder(folder: string): void {
    const at = path.join(target, staged(folder));
    if (fs.existsSync(at)) return;
    makeFolder(path.posix.dirname(folder));
    fs.mkdirSync(at);
    fs.chmodSync(at, modeOf(folder) | 0o700);
  }

  const modeOf = (file: string) => fs.statSync(path.join(source, file)).mode & 0o777;

  function clean(file: string, text: string): string {
    const rewritten = rewriteSecrets(text, file, flagged.get(file) ?? [], ledger);
    for (const { variable, line, by, followUp: why } of rewritten.replacements) {
      places.set(variable, [...(places.get(variable) ?? []), { file: staged(file), line }]);
      const what = by === "look-up" ? `${variable} is read here` : `${placeholderFor(variable)} stands here`;
      if (why) followUp(file, `${what}: ${why}.`, line);
    }
    const scrubbed = scrub(rewritten.text, file);
    for (const { line, rule, replacement } of scrubbed.references)
      fork.references.push({ file: staged(file), line, rule, replacement });
    const harm = scrubbed.references.length > 0 && HARMED_BY_STAND_INS.find(([files]) => files.test(file));
    if (harm) followUp(file, harm[1]);
    return scrubbed.text;
  }

  for (const file of inventory.files) {
    const contents = contentsOf(source, file);
    if (contents.kind === "binary" && ledger.find(contents.bytes.toString("latin1")).length > 0) {
      fork.leftOut.push({ file: staged(file), kind: "dangerous", reason: "a binary file that holds a secret" });
      followUp(file, "It was left out, because it is binary and holds a secret. Make it again without.");
      continue;
    }
    if (contents.kind === "too-large") followUp(file, "It is larger than 64 MB, and was copied unread.");
    const saved = contents.kind === "text" ? contents.saved : undefined;
    const text = saved && clean(file, saved.text);
    place(file, (at) => {
      if (saved && text && text !== saved.text) fs.writeFileSync(at, encodeText({ ...saved, text }), { flag: "wx" });
      else fs.copyFileSync(path.join(source, file), at, fs.constants.COPYFILE_EXCL);
      fs.chmodSync(at, modeOf(file));
    });
  }

  for (const link of inventory.links) {
    const written = fs.readlinkSync(path.join(source, link));
    const goal = relativePath(source, fs.realpathSync.native(path.join(source, link))) || ".";
    const isUntouched = staged(goal) === goal && scrub(written, link).text === written;
    const pointer = isUntouched ? written : path.posix.relative(path.posix.dirname(staged(link)), staged(goal)) || ".";
    place(link, (at) => fs.symlinkSync(pointer, at));
  }

  for (const { folder } of inventory.repositories.filter(({ files }) => files === 0))
    followUp(folder, "Nothing of this submodule was copied. If the project needs it, check it out and fork again.");
  for (const { variable, rule, value, file } of ledger.secrets) {
    const found = places.get(variable) ?? [];
    if (found.length === 0 && variable.endsWith("_DECODED")) continue;
    fork.secrets.push({ variable, rule, preview: preview(value), foundIn: staged(file), places: found });
    if (!isDistinctive(value))
      followUp(
        file,
        `${variable} is a common word or number, so it may still stand where it could mean something else.`,
      );
  }

  const used = [...places].map(([variable, found]): [string, string[]] => [variable, found.map(({ file }) => file)]);
  writeEnvExample(target, new Map(used), read);
  ignoreEnv(target);
  return { ...fork, files: [...new Set([...fork.files, ENV_EXAMPLE, ".gitignore"])].sort() };
}
