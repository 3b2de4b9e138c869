import fs from "node:fs";
import { relativePath } from "../../platform/files.ts";
import type { Check } from "../event.ts";
import { isGenerated } from "../source/kinds.ts";

const MOST_LINES = 800;

export const check: Check<"pre:file"> = ({ root, file, added }) => {
  const name = relativePath(root, file);
  const lines = added.split("\n").length - (added.endsWith("\n") ? 1 : 0);
  if (lines <= MOST_LINES || isGenerated(name) || fs.existsSync(file)) return undefined;
  return {
    kind: "block",
    reason: `${name} would have ${lines} lines, and a new source file may have ${MOST_LINES}.`,
    instead: "Split it into smaller files with one job each.",
  };
};
