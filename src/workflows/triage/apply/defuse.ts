import { redactText } from "../../../secrets/scan.ts";

const INVISIBLE_SPACE = "\u200b";
const MOST_CHARACTERS = 10_000;

/** What GitHub or a bot would act on. An invisible space after each leaves it readable and inert. */
const TRIGGERS = {
  mention: /@/g,
  closingKeyword: /\b(?=(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)\b\W{0,9}(?:#|GH-\d|https?:|[\w.-]{1,99}\/))\w/gi,
  botCommand: /^[ \t]*\/(?=\w)/gm,
  entity: /&(?=#|\w+;)/g,
  html: /<(?=[a-z/!?])/gi,
  image: /!(?=\[)/g,
  strayFence: /`(?=``)|~(?=~~)/g,
};

const CODE_BLOCK = /^```(\w*)\n([\s\S]*?)\n```$/gm;

const inert = (prose: string) =>
  Object.values(TRIGGERS).reduce((text, trigger) => text.replace(trigger, `$&${INVISIBLE_SPACE}`), prose.trim());

/** A model's text made fit to post. Code blocks stay fit to copy, inside a fence that nothing in them can end. */
export function defuse(written: string): string {
  const whole = redactText(written.replace(/(?![\n\t])[\p{Cc}\p{Cf}]/gu, ""));
  const text = whole.length > MOST_CHARACTERS ? `${whole.slice(0, MOST_CHARACTERS)}…` : whole;
  const parts: string[] = [];
  let from = 0;
  for (const { 0: block, 1: language, 2: code = "", index } of text.matchAll(CODE_BLOCK)) {
    if (code.includes("```")) continue;
    parts.push(inert(text.slice(from, index)), `\`\`\`${language}\n${code}\n\`\`\``);
    from = index + block.length;
  }
  parts.push(inert(text.slice(from)));
  return parts.filter(Boolean).join("\n\n");
}
