import { splitFrontMatter } from "../platform/front-matter.ts";

/** Fills each `{{name}}` once. What is filled in is not read again, so it cannot bring placeholders of its own. */
export function fill(template: string, values: Record<string, string>): string {
  return template.replace(/\{\{(\w+)\}\}(\n*)/g, (_, name: string, breaks: string) => {
    const value = values[name];
    if (value === undefined) throw new Error(`The prompt needs a value for "${name}".`);
    return value === "" ? "" : value + breaks;
  });
}

/** Wraps outside text in a fence that nothing inside it can close. */
export function fence(text: string, language = "text"): string {
  let longest = 2;
  for (const [ticks] of text.matchAll(/`{3,}/g)) longest = Math.max(longest, ticks.length);
  const edge = "`".repeat(longest + 1);
  return `${edge}${language}\n${text.replace(/\n$/, "")}\n${edge}`;
}

/** A headed part of a prompt, or nothing when it has no body. */
export const section = (heading: string, body: string | undefined): string => (body ? `## ${heading}\n\n${body}` : "");

export const bullets = (items: string[]): string => items.map((item) => `- ${item}`).join("\n");

/** The prompt of a file in `agents/`: all that follows its front matter. */
export const roleOf = (agentFile: string): string => splitFrontMatter("The agent file", agentFile).body.trim();
