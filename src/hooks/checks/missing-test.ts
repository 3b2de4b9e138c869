import fs from "node:fs";
import path from "node:path";
import { ifPresent, relativePath } from "../../platform/files.ts";
import type { Check } from "../event.ts";
import { foldersAbove } from "../source/folders.ts";
import { isSource, isTest } from "../source/kinds.ts";

const TEST_FOLDERS = ["test", "tests", "spec", "__tests__"];
/** Files that only gather or declare others. */
const NO_LOGIC = /^(?:index|types|__init__|mod|setup)\.|\.(?:h|hpp|sh)$/;

const subjectOf = (file: string) =>
  path
    .basename(file, path.extname(file))
    .replace(/^test_|[._](?:test|spec)$|(?:Tests?|Spec)$/, "")
    .toLowerCase();

function* filesIn(folder: string, depth: number): Generator<string> {
  for (const entry of ifPresent(() => fs.readdirSync(folder, { withFileTypes: true })) ?? []) {
    const file = path.join(folder, entry.name);
    if (!entry.isDirectory()) yield file;
    else if (depth > 0 && entry.name !== "node_modules") yield* filesIn(file, depth - 1);
  }
}

export const check: Check<"pre:file"> = ({ root, file, added }) => {
  if (NO_LOGIC.test(path.basename(file))) return undefined;
  if (file.endsWith(".rs") && (added + ifPresent(() => fs.readFileSync(file))).includes("#[cfg(test)]"))
    return undefined;
  const testFolders = foldersAbove(root, file).flatMap((folder) => TEST_FOLDERS.map((name) => path.join(folder, name)));
  const near = [...filesIn(path.dirname(file), 0), ...testFolders.flatMap((folder) => [...filesIn(folder, 8)])];
  const testsIt = (other: string) =>
    subjectOf(other) === subjectOf(file) && isSource(other) && isTest(relativePath(root, other));
  if (near.some(testsIt)) return undefined;
  return {
    kind: "warn",
    text: `No test is named after ${relativePath(root, file)}. Add one, unless another covers it.`,
  };
};
