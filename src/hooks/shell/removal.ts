import fs from "node:fs";
import os from "node:os";
import type { Command } from "./command.ts";
import { readFlags } from "./flags.ts";
import { isKnown, replaceUnknown, STAR } from "./marks.ts";
import { comparable, locate } from "./paths.ts";

export type Removal = { kind: "fatal"; what: string } | { kind: "unknown" };

/** A final `/*`, `/.*` or `/**\/*`, which empties the folder before it. */
const EVERYTHING = new RegExp(`(^|[\\\\/])(${STAR}+/)*(\\.|\\.\\[[!^]\\.\\])?${STAR}+/?$`);
const GIT_DATA = /^(.*)\/\.git(\/(objects|refs|hooks))?$/;

/** Names of variables that hold something disposable. */
const DISPOSABLE = /te?mp|build|dist|out|cache|target|coverage|scratch|venv|log|artifact|node_modules/i;

/** The words that a command would remove with all that is under them. */
function targetsOf({ program, marked }: Command): string[] {
  if (/^(rd|rmdir|del|remove-item|ri)$/i.test(program)) {
    const isOption = (arg: string) => /^(-|\/\/?[sqf]$)/i.test(arg);
    const recursive = marked.some((arg) => /^(\/\/?s|-r\w*)$/i.test(arg));
    return recursive && !marked.some((arg) => /^-whatif$/i.test(arg)) ? marked.filter((arg) => !isOption(arg)) : [];
  }
  if (!["rm", "grm", "rimraf"].includes(program)) return [];
  const flags = readFlags(marked, { long: "--recursive" });
  const recursive = program === "rimraf" || flags.has("-r", "-R", "--recursive");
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
    const what = places.map((one) => precious(comparable(one), root, cloned)).find(Boolean);
    return what ? [{ kind: "fatal", what }] : [];
  });
}

const realPath = (file: string) => (fs.existsSync(file) ? fs.realpathSync.native(file) : file);

function precious(place: string, projectRoot: string, cloned: boolean): string | undefined {
  const [root, home] = [comparable(projectRoot), comparable(os.homedir())];
  const holds = (outer: string, inner: string) => `${inner}/`.startsWith(`${outer}/`);
  if (/^([a-z]:)?$/.test(place)) return "the whole file system";
  if (holds(place, home) || /^(\/home|\/Users|[a-z]:\/users)(\/[^/]+)?$/.test(place)) return "a home folder";
  if (holds(place, root)) return "the whole project";

  const repository = GIT_DATA.exec(place.replace(new RegExp(`${STAR}$`), ""))?.[1];
  if (repository === undefined) return undefined;
  const temporary = ["/tmp", comparable(os.tmpdir())].some((folder) => holds(folder, repository));
  const throwaway = cloned || repository.includes("/node_modules/") || (temporary && !holds(root, repository));
  return throwaway && !holds(repository, root) ? undefined : "a repository's history or hooks";
}
