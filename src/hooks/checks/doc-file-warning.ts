import fs from "node:fs";
import { isInside, relativePath } from "../../platform/files.ts";
import type { Check } from "../event.ts";
import { isTest } from "../source/kinds.ts";

const AT_HOME = [
  /(?:^|\/)(?:readme|claude|agents|gemini|contributing|changelog|changes|licen[sc]e|skill)(?:[.-][\w.-]+)?\.\w+$/i,
  /(?:^|\/)(?:security|code_of_conduct|notice|authors|copying|memory)\.\w+$/i,
  /(?:^|\/)(?:docs?|documentation|skills|agents|commands|rules|prompts|templates|plans?|tasks|content|_?posts)\//i,
  /(?:^|\/)\.[\w-]+\//, // The folders of tools, such as .github and .changeset.
  /(?:^|[/._-])(?:plan|prd)\.md$/i,
  /(?:^|[/_-])(?:requirements|constraints)(?:[/._-][\w.-]+)?\.txt$/i,
  /(?:^|\/)(?:CMakeLists|robots|humans|llms(?:-full)?|runtime|conanfile|ads)\.txt$/i,
];

export const check: Check<"pre:file"> = ({ root, file }) => {
  const name = relativePath(root, file);
  if (!isInside(root, file) || fs.existsSync(file)) return undefined;
  if (isTest(name) || AT_HOME.some((pattern) => pattern.test(name))) return undefined;
  const text = `${name} is a new document outside the usual places. Unless the user asked for it, put this in your answer, the README or docs/.`;
  return { kind: "warn", text };
};
