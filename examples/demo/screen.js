const coloured = process.stdout.isTTY && !process.env.NO_COLOR;
const paint = (style, text) => (coloured ? `\x1b[${style}m${text}\x1b[0m` : text);

export const say = (text) => console.log(text);
export const heading = (text) => say(`\n${paint(1, text)}`);
export const typed = (text) => say(`\n${paint("1;35", `> ${text}`)}`);
export const command = (text) => say(`\n  ${paint(36, `$ ${text}`)}`);
export const aside = (text) => say(`  ${paint(2, `(scripted) ${text}`)}`);

export function output(text) {
  const marked = text
    .trimEnd()
    .replace(/\b(?:NAUGHTY|FAIL|refused)\b/g, (word) => paint(31, word))
    .replace(/\b(?:NICE|PASS|checks passed)\b/g, (word) => paint(32, word));
  for (const line of marked.split("\n")) say(`  ${paint(2, "│")} ${line}`.trimEnd());
}
