/** The CLI's place in the plugin, and the place of the link to it in a skill's folder. */
export const CLI_FILE = "scripts/pawl.cjs";
export const CLI_LINK_TARGET = `../../../${CLI_FILE}`;

/** Needs no link, which Windows checkouts and npm packages lose. Only a plugin install fills it in. */
export const CLI_IN_PLUGIN = `node "\${CLAUDE_PLUGIN_ROOT}/${CLI_FILE}"`;

/** For a skill alone. Claude Code fills it in; other hosts tell the model the skill's base directory. */
export const CLI_IN_SKILL = `node "\${CLAUDE_SKILL_DIR}/${CLI_FILE}"`;

/** How every skill names the CLI, word for word. */
export const CLI_SENTENCE = `Run \`pawl\` as \`${CLI_IN_PLUGIN}\`. If that path is not filled in, use this skill's base directory: \`${CLI_IN_SKILL}\`.`;
