import { type Line, sectionOf } from "../markdown-lines.ts";

const HEADING = /^validation(?: commands?| steps)?$/;
const SHELLS = new Set(["", "sh", "bash", "zsh", "shell"]);
/** Only an item that starts with a code span is a command. "Open `index.html`" is prose. */
const LISTED = /^\s*(?:[-*+]|\d+[.)])\s+(`+) ?(.+?) ?\1(?!`)/;
const SETS_THE_SCENE = /^(?:cd|export|source|\.)\s/;

/** The commands under a plan's Validation heading: one to a line of a shell block, or one to a list item. */
export function validationCommands(lines: Line[]): string[] {
  const commands: string[] = [];
  // Each command gets a shell of its own, so a `cd` or a continued line is carried to the lines after it.
  let scene = "";
  let begun = "";
  for (const { text, quoted, language } of sectionOf(lines, HEADING)) {
    if (language === undefined || !SHELLS.has(language.toLowerCase())) {
      const listed = !quoted && LISTED.exec(text)?.[2];
      if (listed) commands.push(listed);
      scene = begun = "";
      continue;
    }
    const command = begun + text.trim().replace(/^\$ /, "");
    begun = /(?:\\|&&|\|)$/.test(command) && !command.startsWith("#") ? `${command.replace(/\s*\\$/, "")} ` : "";
    if (begun || !command || command.startsWith("#")) continue;
    if (SETS_THE_SCENE.test(command) && !/[;&|]/.test(command)) scene += `${command.replace(/\s+#.*/, "")} && `;
    else commands.push(scene + command);
  }
  return commands;
}
