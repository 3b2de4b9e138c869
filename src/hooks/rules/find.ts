import fs from "node:fs";
import path from "node:path";
import { ifPresent } from "../../platform/files.ts";
import { foldersAbove, projectFile } from "../source/folders.ts";

export interface RuleFile {
  /** Where it was found. */
  file: string;
  /** Where its content is, which is inside the project. */
  real: string;
  /** The folder that it governs, and that its globs start from. */
  folder: string;
}

const NAMES = ["AGENTS.md", "CLAUDE.md", ".rules"];

/** The rule files between a file and the project's root, nearest first. */
export const ruleFilesAbove = (root: string, file: string): RuleFile[] =>
  foldersAbove(root, file).flatMap((folder) =>
    [...NAMES.map((name) => path.join(folder, name)), ...documentsIn(path.join(folder, ".rules"))].flatMap((found) => {
      const real = projectFile(root, found);
      return real ? [{ file: found, real, folder }] : [];
    }),
  );

function documentsIn(folder: string): string[] {
  return (ifPresent(() => fs.readdirSync(folder, { withFileTypes: true })) ?? [])
    .flatMap((entry) => {
      const file = path.join(folder, entry.name);
      return entry.isDirectory() ? documentsIn(file) : /\.(?:mdc?|txt)$/.test(file) ? [file] : [];
    })
    .sort();
}
