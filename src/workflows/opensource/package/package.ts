import fs from "node:fs";
import path from "node:path";
import { entryAt, replaceFile } from "../../../platform/files.ts";
import { digest } from "../../../platform/state.ts";
import { lineEndOf, readText, writeText } from "../../../platform/text.ts";
import { type Contents, contentsOf, manifestOf } from "./contents.ts";
import {
  claudeMd,
  contributing,
  type Facts,
  ignoreAddition,
  readme,
  readmeAddition,
  setupScript,
} from "./documents.ts";
import { LICENSE_FILE, licenseId, licenseText, looksClosed } from "./license.ts";
import { type Choices, freshPackaging, type Packaging, readPackaging, savePackaging } from "./record.ts";
import { checkChoices, type Origin, ownerInFiles, type Release, releaseOf } from "./release.ts";
import bugReport from "./templates/bug_report.md";
import featureRequest from "./templates/feature_request.md";
import { toolchainsOf } from "./toolchains.ts";

/** `kept` is a file of the project's own or an edited one. `omitted` was deleted by the user, or lies behind a link. */
type Action = "created" | "updated" | "extended" | "unchanged" | "kept" | "omitted";

export interface Packaged {
  /** `license` is null where the project's own licence stands. */
  release: Omit<Release, "license"> & { license: string | null };
  /** The choices that the user has not made. */
  defaults: string[];
  files: { file: string; action: Action }[];
  warnings: string[];
}

export interface PackageRequest {
  choices: Choices;
  replaceLicense?: boolean;
}

interface Piece {
  file: string;
  content: string;
  /** What to add to a file of the project's own. */
  addition?: (text: string) => string;
}

const TEMPLATES = ".github/ISSUE_TEMPLATE";

/** Writes the files that a public project needs. It overwrites only what it wrote itself and nobody has edited. */
export function packageProject(origin: Origin, { choices: given, replaceLicense }: PackageRequest): Packaged {
  const { folder } = origin;
  checkChoices(given, origin.internal);
  const record = readPackaging(folder) ?? freshPackaging({});
  const choices = Object.assign(record.choices, given);
  const release = releaseOf(origin, choices);
  const facts = gather(contentsOf(folder), { ...release, owner: ownerInFiles(release.owner, origin.internal) }, record);

  const license = {
    file: facts.licenseFile,
    content: licenseText(release.license, `${record.year} ${release.holder}`),
  };
  if (replaceLicense) fs.rmSync(path.join(folder, license.file), { force: true });
  if (!facts.contents.has(license.file)) delete record.written[license.file]; // Without one, nobody may use the code.

  const files: Packaged["files"] = [];
  try {
    for (const piece of [license, ...piecesOf(facts, record)]) {
      files.push({ file: piece.file, action: place(folder, piece, record) });
    }
    record.done = true;
  } finally {
    savePackaging(folder, record);
  }
  const ownLicense = files[0]?.action === "kept";
  return {
    release: { ...release, license: ownLicense ? null : release.license },
    defaults: Object.keys(release).filter((key) => !(key in choices)),
    files,
    warnings: ownLicense ? keptLicense(facts, given) : mismatchedLicense(facts),
  };
}

function gather(contents: Contents, release: Release, { written }: Packaging): Facts {
  const willHave = (file: string) => contents.has(file) || !(file in written);
  const script = entryAt(contents.folder, "setup.sh");
  const setup = !script || script.mode & 0o100 ? "./setup.sh" : "bash setup.sh";
  return {
    contents,
    release,
    toolchains: toolchainsOf(contents),
    setup: willHave("setup.sh") ? setup : undefined,
    willHave,
    licenseFile: contents.list(".").find((name) => LICENSE_FILE.test(name)) ?? "LICENSE",
  };
}

function piecesOf(facts: Facts, { written }: Packaging): Piece[] {
  const { list } = facts.contents;
  const existing = (pattern: RegExp, folders: string[]) =>
    folders.flatMap((folder) =>
      list(folder).flatMap((name) => (pattern.test(name) ? path.posix.join(folder, name) : [])),
    )[0];
  const readmeFile = existing(/^readme(?:\.(?:md|markdown|rst|adoc|txt))?$/i, ["."]) ?? "README.md";
  const templates = [
    { file: `${TEMPLATES}/bug_report.md`, content: bugReport },
    { file: `${TEMPLATES}/feature_request.md`, content: featureRequest },
  ];
  const hasOwnTemplates = list(TEMPLATES).length > 0 && !templates.some(({ file }) => file in written);
  return [
    { file: "setup.sh", content: setupScript(facts) },
    { file: "CLAUDE.md", content: claudeMd(facts) },
    { file: readmeFile, content: readme(facts), addition: (text) => readmeAddition(facts, readmeFile, text) },
    { file: existing(/^contributing\b/i, [".", ".github", "docs"]) ?? "CONTRIBUTING.md", content: contributing(facts) },
    { file: ".gitignore", content: ignoreAddition(facts, ""), addition: (text) => ignoreAddition(facts, text) },
    ...(hasOwnTemplates ? [] : templates),
  ];
}

function place(folder: string, piece: Piece, record: Packaging): Action {
  const { file, content } = piece;
  const target = path.join(folder, file);
  const entry = entryAt(folder, file);
  const ours = record.written[file];
  if (!entry && (ours || isBlocked(folder, path.dirname(file)))) return "omitted";
  if (entry) {
    if (!entry.isFile()) return "kept";
    if (!ours) return extend(target, piece, record);
    const now = digest(fs.readFileSync(target));
    if (now !== ours) return "kept";
    if (now === digest(content)) return "unchanged";
  }
  fs.mkdirSync(path.dirname(target), { recursive: true });
  replaceFile(target, content, file.endsWith(".sh") ? 0o755 : 0o644);
  record.written[file] = digest(content);
  return entry ? "updated" : "created";
}

/** Whether a link or a file stands where this folder, or one above it, should be. */
const isBlocked = (root: string, folder: string): boolean =>
  folder !== "." && (entryAt(root, folder)?.isDirectory() === false || isBlocked(root, path.dirname(folder)));

function extend(target: string, { file, addition }: Piece, record: Packaging): Action {
  if (!addition || record.extended.includes(file)) return "kept";
  const saved = readText(target);
  const added = addition(saved.text);
  if (!added) return "kept";
  const ending = /(?:^|[\r\n])$/.test(saved.text) ? added : `\n${added}`;
  writeText(target, { ...saved, text: saved.text + ending.replaceAll("\n", lineEndOf(saved.text)) });
  record.extended.push(file);
  return "extended";
}

function keptLicense({ contents, licenseFile: file }: Facts, { license }: Choices): string[] {
  const replace = "Add --replace-license to replace it.";
  if (license) return [`${file} was kept, so --license had no effect. ${replace}`];
  return looksClosed(contents.text(file))
    ? [`${file} was kept, but does not read like an open-source licence. ${replace}`]
    : [];
}

function mismatchedLicense({ contents, release }: Facts): string[] {
  const declared = manifestOf(contents).license;
  if (!declared || licenseId(declared) === release.license) return [];
  return [`The project's manifest gives its licence as "${declared}", not ${release.license}. Make the two agree.`];
}
