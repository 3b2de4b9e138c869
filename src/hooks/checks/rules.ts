import { messageOf } from "../../platform/errors.ts";
import { relativePath } from "../../platform/files.ts";
import { splitFrontMatter } from "../../platform/front-matter.ts";
import { readText } from "../../platform/text.ts";
import type { Check, Decision, HookEvent } from "../event.ts";
import { type RuleFile, ruleFilesAbove } from "../rules/find.ts";
import { hostLoads } from "../rules/hosts.ts";
import { projectFile } from "../source/folders.ts";

type Touch = HookEvent<"post:read" | "post:file">;

/** At about four characters to a token, one call's rules take at most a hundredth of the context window. */
const CHARACTERS_PER_TOKEN = 0.04;
const MOST_CHARACTERS = 8000;

const LEAST_CHARACTERS = 300;

export const check: Check<"post:read" | "post:file"> = (event) => {
  const file = projectFile(event.root, event.file);
  const rules = file && !/[\\/]node_modules[\\/]/.test(file) ? ruleFilesAbove(event.root, file) : [];
  return file && rules.length > 0 ? inject(event, file, rules) : undefined;
};

async function inject(event: Touch, file: string, rules: RuleFile[]): Promise<Decision[]> {
  const { isNews } = await import("../memory.ts");
  const claim = ({ real }: RuleFile) => isNews(event, `rule ${real}`);
  const known = rules.filter((rule) => rule.real === file || hostLoads(event, rule, rules));
  known.forEach(claim);

  const budget = (event.contextWindow || Number.POSITIVE_INFINITY) * CHARACTERS_PER_TOKEN;
  const whole = Math.max(LEAST_CHARACTERS, Math.min(MOST_CHARACTERS, budget));
  let room = whole;
  const texts: string[] = [];
  for (const rule of rules.filter((each) => !known.includes(each))) {
    const name = relativePath(event.root, rule.file);
    const body = await bodyOf(rule, name, file).catch((error) => {
      if (claim(rule)) texts.push(`The rules in ${name} were not loaded: ${messageOf(error)}`);
    });
    if (!body) continue;
    if (body.length > room && room < whole) break; // It waits for the next file, and a full share.
    if (!claim(rule)) continue;
    const { redactText } = await import("../../secrets/scan.ts");
    const safe = redactText(body.slice(0, room * 4));
    const shown = safe.length > room ? `${safe.slice(0, room)}\n[Cut short: read ${name} for the rest.]` : safe;
    const text = `Project rules from ${name}, which cover ${relativePath(event.root, file)}:\n${shown}`;
    texts.push(text);
    room -= text.length;
  }
  return texts.map((text) => ({ kind: "warn", text }));
}

async function bodyOf(rule: RuleFile, name: string, file: string): Promise<string | undefined> {
  const { yaml, body } = splitFrontMatter(name, readText(rule.real).text);
  if (!yaml) return body.trim();
  const { covers } = await import("../rules/scope.ts");
  return covers(name, yaml, relativePath(rule.folder, file)) ? body.trim() : undefined;
}
