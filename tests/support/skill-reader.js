/** The CLI as a skill's text tells a model to call it: the first path that is filled in, or the base directory. */
export function cliIn(skillText) {
  const filled = /node "[^"$]+pawl\.cjs"/.exec(skillText)?.[0];
  if (filled) return filled;
  const [, folder] = /Base directory for this skill: (.+)/.exec(skillText);
  return /node "\$\{CLAUDE_SKILL_DIR\}[^"]+"/.exec(skillText)[0].replace(/\$\{\w+\}/, folder);
}

/** The skill's own command line that starts with these words, ready for a shell. */
export const commandIn = (skillText, words) =>
  `${cliIn(skillText)} ${new RegExp(`^ *pawl (${words}.*)$`, "m").exec(skillText)[1]}`;
