import fs from "node:fs";
import path from "node:path";
import { listFolder } from "../../platform/files.ts";
import { findOnPath } from "../../platform/process.ts";
import { readText } from "../../platform/text.ts";
import { foldersAbove } from "../source/folders.ts";
import { type Job, TOOLS, type Tool } from "./table.ts";

/** A tool, and the file that says that the project uses it. */
export interface Configured {
  tool: Tool;
  marker: string;
}

const INSTALLED = ["node_modules/.bin", ".venv/bin", "venv/bin", ".venv/Scripts", "venv/Scripts"];
const ENDINGS = process.platform === "win32" ? [".exe", ".cmd"] : [""];

export function toolFor(job: Job, root: string, file: string): Configured | undefined {
  const able = TOOLS.filter(({ jobs, files }) => jobs[job] && files.test(file));
  for (const folder of able.length > 0 ? foldersAbove(root, file) : []) {
    const names = listFolder(folder);
    // A file of the tool's own says more than a mention in a shared one.
    for (const shared of [false, true]) {
      for (const tool of able) {
        for (const [name, content] of tool.markers.filter(([, content]) => !!content === shared)) {
          const found = names.find((candidate) => name.test(candidate));
          const marker = found && path.join(folder, found);
          if (marker && (!content || content.test(readText(marker).text))) return { tool, marker };
        }
      }
    }
  }
  return undefined;
}

/** The command that starts a program: the project's own copy nearest to `file`, else the one on the PATH. */
export function findProgram(program: string, root: string, file: string): string[] | undefined {
  const found =
    foldersAbove(root, file)
      .flatMap((folder) => INSTALLED.flatMap((place) => ENDINGS.map((end) => path.join(folder, place, program + end))))
      .find((candidate) => fs.existsSync(candidate)) ?? findOnPath(program);
  if (!found || !/\.cmd$/i.test(found)) return found ? [found] : undefined;
  // A batch file needs a shell, which would read file names as code. So Node is given the script that it wraps.
  const script = /"%~?dp0%?\\([^"]+)"\s+%\*/.exec(readText(found).text)?.[1];
  return script ? ["node", path.join(path.dirname(found), script)] : undefined;
}
