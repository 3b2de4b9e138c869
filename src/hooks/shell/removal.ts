import fs from "node:fs";
import os from "node:os";
import { literally } from "../../platform/quoting.ts";
import type { Command } from "./command.ts";
import { readFlags } from "./flags.ts";
import { isKnown, replaceUnknown, STAR } from "./marks.ts";
import { comparable, locate } from "./paths.ts";

export type Removal = { kind: "fatal"; what: string } | { kind: "unknown" };

/** A final `/*`, `/.*` or `/**\/*`, which empties the folder before it. */
const EVERYTHING = new RegExp(`(^|[\\\\/])(${STAR}+/)*(\\.|\\.\\[[!^]\\.\\])?${STAR}+/?$`);
const GIT_DATA = /^(.*)\/\.git(\/(objects|refs|hooks))?$/;
const SYSTEM = /^(\/(bin|boot|etc|lib|sbin|usr|var|System|Library)|[a-z]:\/windows)$/;

/** More would make matching slow. */
const MOST_STARS = 4;

/** Names of variables that hold something disposable. */
const DISPOSABLE = /te?mp|build|dist|out|cache|target|coverage|scratch|venv|log|artifact|node_modules/i;

/** The words that a command would remove with all that is under them. */
function targetsOf(command: Command): string[] {
  const byManager = /^(pnpm|yarn|bun)$/.test(command.program) && command.marked[0] === "rimraf";
  const [program = "", ...marked] = byManager ? command.marked : [command.program, ...command.marked];
  if (/^(rd|rmdir|del|remove-item|ri)$/i.test(program)) {
    const isOption = (arg: string) => /^(-|\/\/?[sqf]$)/i.test(arg);
    const recursive = marked.some((arg) => /^(\/\/?s|-r\w*)$/i.test(arg));
    return recursive && !marked.some((arg) => /^-whatif$/i.test(arg)) ? marked.filter((arg) => !isOption(arg)) : [];
  }
  if (!["rm", "grm", "rimraf", "del-cli"].includes(program)) return [];
  const flags = readFlags(marked, { long: "--recursive" });
  const recursive = !program.endsWith("rm") || flags.has("-r", "-R", "--recursive");
  return recursive && !flags.has("--help", "--version") ? flags.operands.filter(Boolean) : [];
}

/** `cloned` says that the same command line makes a repository, whose `.git` holds nobody's work. */
export function removalsBy(command: Command, root: string, cloned: boolean): Removal[] {
  return targetsOf(command).flatMap((target): Removal[] => {
    const word = target.replace(/^%USERPROFILE%/i, () => os.homedir()).replace(EVERYTHING, "$1.");
    if (/^~[a-z][\w.-]*\/?\.?$/.test(word)) return [{ kind: "fatal", what: "a home folder" }];
    const place = locate(command.cwd, word);
    if (place === undefined) {
      if (/(^|\/)\.git\/?$/.test(word) && !cloned) return [{ kind: "fatal", what: "a repository's history" }];
      const bare = /^[./]*$/.test(replaceUnknown(word, ""));
      return bare && (isKnown(word) || !DISPOSABLE.test(word)) ? [{ kind: "unknown" }] : [];
    }
    // With a final slash, rm goes through a link. Without one, it removes only the link.
    const places = /\/\.?$|^\.$/.test(word) ? [place, realPath(place)] : [place];
    const what = places
      .flatMap((one) => withMatches(comparable(one), root))
      .map((one) => precious(one, root, cloned))
      .find(Boolean);
    return what ? [{ kind: "fatal", what }] : [];
  });
}

/** A place, and if its name is a wildcard, what it could match of `.git` and of the ways to the project and home. */
function withMatches(place: string, root: string): string[] {
  const folder = place.slice(0, place.lastIndexOf("/") + 1);
  const name = place.slice(folder.length);
  const parts = name.match(/\[[!^]?(?:a-z|A-Z|0-9|[\w.])+\]|./g) ?? [];
  const sources = parts.map((part) =>
    part === STAR ? ".*" : part === "?" ? "." : part.length > 1 ? part.replace("[!", "[^") : literally(part),
  );
  if (!name.includes(STAR) || parts.filter((part) => part === STAR).length > MOST_STARS) return [place];
  const pattern = new RegExp(`^${name.startsWith(".") ? "" : "(?!\\.)"}${sources.join("")}$`);
  const below = [root, os.homedir()].map(comparable).filter((inner) => inner.startsWith(folder));
  const git = folder === `${comparable(root)}/` || fs.existsSync(`${folder}.git`) ? [".git"] : [];
  const names = [...git, ...below.map((inner) => inner.slice(folder.length).split("/")[0] ?? "")];
  return [place, ...names.filter((one) => pattern.test(one)).map((one) => folder + one)];
}

const realPath = (file: string) => (fs.existsSync(file) ? fs.realpathSync.native(file) : file);

function precious(place: string, projectRoot: string, cloned: boolean): string | undefined {
  const [root, home] = [comparable(projectRoot), comparable(os.homedir())];
  const holds = (outer: string, inner: string) => `${inner}/`.startsWith(`${outer}/`);
  if (/^([a-z]:)?$/.test(place)) return "the whole file system";
  if (holds(place, home) || /^(\/home|\/Users|[a-z]:\/users)(\/[^/]+)?$/.test(place)) return "a home folder";
  if (SYSTEM.test(place)) return "a folder of the system";
  if (holds(place, root)) return "the whole project";

  const repository = GIT_DATA.exec(place.replace(new RegExp(`${STAR}$`), ""))?.[1];
  if (repository === undefined) return undefined;
  const temporary = ["/tmp", comparable(os.tmpdir())].some((folder) => holds(folder, repository));
  const throwaway = cloned || repository.includes("/node_modules/") || (temporary && !holds(root, repository));
  return throwaway && !holds(repository, root) ? undefined : "a repository's history or hooks";
}
