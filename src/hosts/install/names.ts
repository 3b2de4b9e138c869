import type { Entry } from "../../catalog/catalog.ts";

/** Claude Code's own commands and skills. Outside a plugin, a file of the same name would replace one. */
const RESERVED = new Set(
  `add-dir agents auto-mode-setup autocompact background batch branch btw bug cd changelog checkpoint claude-api clear
  code-review color commit compact config context copy cost dataviz debug deep-research diff doctor effort exit export
  fast feedback fewer-permission-prompts focus fork goal heapdump help hooks ide init insights keybindings list-agents
  login logout loop mcp memory mobile model output-style permissions plan plugin plugin-authoring powerup pr radio recap
  reload-plugins reload-skills rename resume review rewind run run-skill-generator sandbox scroll-speed security-review
  simplify skills status statusline stickers subtask tasks team-onboarding terminal-setup theme tui update-config usage
  verify workflow-authoring workflows`.split(/\s+/),
);

/** The same on every host, so that a team has one name for a thing. */
export const installedName = ({ kind, name }: Entry): string =>
  kind !== "agent" && RESERVED.has(name) ? `pawl-${name}` : name;

/** Outside a plugin, `pawl:NAME` is plain `NAME`, and an MCP tool has no plugin in its name. */
export function withoutNamespace(text: string, entries: Entry[]): string {
  return text
    .replace(/\bpawl:([a-z][a-z\d-]*)/g, (written, name) => {
      const entry = entries.find((candidate) => candidate.name === name);
      return entry ? installedName(entry) : written;
    })
    .replaceAll("mcp__plugin_pawl_", "mcp__");
}
