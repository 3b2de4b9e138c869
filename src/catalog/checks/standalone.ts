import fs from "node:fs";
import path from "node:path";
import { globSync } from "glob";
import type { Skill } from "../catalog.ts";
import { CLI_FILE, CLI_IN_PLUGIN, CLI_IN_SKILL, CLI_LINK_TARGET, CLI_SENTENCE } from "../skill-cli.ts";

/** What would keep a skill from working once its folder is copied out of the plugin. */
export function standaloneFaults(root: string, { file, body, data }: Skill): string[] {
  const folder = path.join(root, path.dirname(file));
  const links = globSync("**", { cwd: folder, dot: true, withFileTypes: true })
    .filter((entry) => entry.isSymbolicLink())
    .map((entry) => entry.relativePosix());
  const callsCli = /(?:`|^\s*)pawl[ `]|pawl\.cjs/m.test(body);
  const linksCli = links.includes(CLI_FILE) && fs.readlinkSync(path.join(folder, CLI_FILE)) === CLI_LINK_TARGET;
  const rules = data["allowed-tools"] ?? [];
  const twins = rules.flatMap((rule) => [
    rule.replace(CLI_IN_PLUGIN, CLI_IN_SKILL),
    rule.replace(CLI_IN_SKILL, CLI_IN_PLUGIN),
  ]);
  return [
    callsCli && !body.includes(CLI_SENTENCE) && `it calls pawl, so it must say: ${CLI_SENTENCE}`,
    callsCli && !linksCli && `it calls pawl, so its ${CLI_FILE} must be a link to ${CLI_LINK_TARGET}`,
    body.replace(CLI_SENTENCE, "").includes("CLAUDE_PLUGIN_ROOT") && "it uses the plugin's root, which it lacks alone",
    ...links.filter((link) => link !== CLI_FILE).map((link) => `${link} is a link, which an npm package would lose`),
    ...twins.filter((twin) => !rules.includes(twin)).map((twin) => `allowed-tools also needs ${twin}`),
  ].flatMap((fault) => (fault ? [`${file}: ${fault}`] : []));
}
