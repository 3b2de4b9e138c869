import fs from "node:fs";
import path from "node:path";
import { isInside } from "../../platform/files.ts";
import { readText } from "../../platform/text.ts";
import type { HookEvent, Origin } from "../event.ts";
import type { RuleFile } from "./find.ts";

// Both hosts load their own kind of file: at the start from the working folder upwards, and below it on a read.

const isNamed = ({ file }: RuleFile, name: string) => path.basename(file) === name;
const has = (folder: string, name: string) => fs.existsSync(path.join(folder, name));

/** Each prefers its own name, and falls back on the other's. */
const OWN: Record<Origin["host"], (rule: RuleFile, all: RuleFile[], root: string) => boolean> = {
  claude: (rule, all, root) =>
    isNamed(rule, "CLAUDE.md") ||
    (isNamed(rule, "AGENTS.md") && ![root, rule.folder].some((folder) => has(folder, "CLAUDE.md"))) ||
    all.some((other) => isNamed(other, "CLAUDE.md") && imports(other, rule)),
  opencode: (rule) => isNamed(rule, "AGENTS.md") || (isNamed(rule, "CLAUDE.md") && !has(rule.folder, "AGENTS.md")),
};

const imports = (importer: RuleFile, rule: RuleFile): boolean =>
  [...readText(importer.real).text.matchAll(/(?<!\S)@(\S*\w)/g)].some(
    ([, target = ""]) => path.resolve(importer.folder, target) === rule.file,
  );

/** Whether the host has given the model this file by itself. */
export function hostLoads(event: HookEvent<"post:read" | "post:file">, rule: RuleFile, all: RuleFile[]): boolean {
  if (!OWN[event.host](rule, all, event.root)) return false;
  if (rule.folder === event.root || isInside(rule.folder, event.cwd)) return true;
  return event.name === "post:read" && (event.host === "claude" || isNamed(rule, "AGENTS.md"));
}
