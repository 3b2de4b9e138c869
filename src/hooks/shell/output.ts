import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { projectRoot } from "../../platform/places.ts";
import type { Command } from "./command.ts";
import { readFind } from "./find.ts";
import { isKnown, plain, STAR, unknown } from "./marks.ts";
import { locate } from "./paths.ts";

const withNewlines = (text: string) => text.replaceAll("\\n", "\n");

/** What a command would print, for the few whose output commonly becomes part of another command. */
export function outputOf({ program, marked, cwd, input }: Command): string | undefined {
  const operands = marked.filter((arg) => !arg.startsWith("-"));
  const [first = ""] = operands;
  switch (program) {
    case "echo": {
      const text = marked.slice(/^-[neE]+$/.test(marked[0] ?? "") ? 1 : 0).join(" ");
      return marked[0] === "-e" ? withNewlines(text) : text;
    }
    case "printf": {
      const [format = "", ...values] = marked;
      if (/^%s(\\n)?$/.test(format)) return values.join(withNewlines(format.slice(2)));
      return withNewlines(format).replace(/%[sb]/g, () => values.shift() ?? "");
    }
    case "cat":
      return operands.length === 0 ? input : undefined;
    case "tee":
      return input;
    case "ls":
      return marked.every((arg) => /^(-[1aA]+|\.\/?)$/.test(arg)) ? STAR : undefined;
    case "find": {
      const { items } = readFind(marked);
      return items.some((item) => item.endsWith("{}")) ? undefined : items.join("\n");
    }
    case "pwd":
      return cwd;
    case "realpath":
    case "readlink":
      return locate(cwd, first);
    case "dirname":
      return isKnown(first) ? path.dirname(first) : undefined;
    case "which":
    case "command":
      return first;
    case "mktemp":
      return madeByMktemp();
    case "git": {
      const call = plain(marked.join(" "));
      if (/^(diff( HEAD)? --name-only( HEAD)?|ls-files( -m| --modified)?)( -z)?$/.test(call)) return unknown("*");
      const asksForRoot = call === "rev-parse --show-toplevel";
      return asksForRoot && cwd ? (fs.existsSync(cwd) ? projectRoot(cwd) : cwd) : undefined;
    }
    default:
      return undefined;
  }
}

export const madeByMktemp = (): string => path.join(os.tmpdir(), "tmp.XXXXXXXXXX");
