import { entryAt } from "../../../platform/files.ts";
import { asLine, type Block, page } from "../../../platform/markdown.ts";
import { some } from "../../../platform/words.ts";
import { isDependencyOrCache } from "../rules/dependencies.ts";
import { documentedIn } from "../rules/variables.ts";
import type { Contents } from "./contents.ts";
import type { Release } from "./release.ts";
import type { Toolchain } from "./toolchains.ts";

/** All that the documents may state. */
export interface Facts {
  contents: Contents;
  release: Release;
  toolchains: Toolchain[];
  /** How the set-up script is run, if there is one. */
  setup?: string;
  /** Whether a file will be there once packaging is done. */
  willHave(file: string): boolean;
  licenseFile: string;
}

/** With these, CLAUDE.md stays under 100 lines whatever the project holds. */
const MOST = { commands: 40, folders: 20, variables: 30 };

const section = (title: string, ...blocks: Block[]) => blocks.some(Boolean) && page(`## ${title}`, ...blocks).trimEnd();
const shell = (lines: string[]) => lines.length > 0 && ["```sh", ...lines, "```"].join("\n");

function commandLines({ toolchains }: Facts): string[] {
  const commands = toolchains.flatMap((toolchain) => toolchain.commands).slice(0, MOST.commands);
  const width = Math.max(0, ...commands.map(([command]) => command.length));
  return commands.map(([command, purpose]) => `${command.padEnd(width)}  # ${purpose}`);
}

const setupLines = ({ setup, toolchains }: Facts) => (setup ? [setup] : toolchains.flatMap(({ install }) => install));

function configuration({ contents }: Facts): Block {
  const names = documentedIn(contents.text(".env.example"));
  if (names.length === 0) return false;
  const listed = names.map((name) => `\`${name}\``);
  return `Settings come from environment variables: ${some(listed, MOST.variables)}. \`.env.example\` lists them. Keep your own values in \`.env\`, which is never committed, and load it into the environment before you run the project.`;
}

function layout({ contents }: Facts): Block {
  const plainIn = (folder: string) =>
    contents
      .list(folder)
      .filter((name) => /^\w[\w.-]*$/.test(name) && !isDependencyOrCache(contents.folder, `${folder}/${name}/`));
  const folders = plainIn(".").filter((name) => entryAt(contents.folder, name)?.isDirectory());
  const lines = folders.slice(0, MOST.folders).map((folder) => {
    const shown = plainIn(folder).map((name) => `\`${name}\``);
    return `- \`${folder}/\`${shown.length > 0 ? `: ${some(shown)}` : ""}`;
  });
  return lines.join("\n");
}

const heading = ({ release }: Facts) => [`# ${asLine(release.name)}`, asLine(release.description, Infinity)];

const stack = ({ toolchains }: Facts) =>
  toolchains.length > 0 && `Built with ${toolchains.map(({ name }) => name).join(", ")}.`;

export const claudeMd = (facts: Facts): string =>
  page(
    ...heading(facts),
    stack(facts),
    section("Commands", shell([...setupLines(facts), ...commandLines(facts)])),
    section("Architecture", layout(facts)),
    section("Configuration", configuration(facts)),
  );

const CLAUDE_TITLE = "Using Claude Code";
const CLAUDE_TEXT =
  "Start `claude` in this folder. It reads `CLAUDE.md`, which gives it the project's commands and layout, so you can ask it to explain the code, make a change or run the tests.";

export function readme(facts: Facts): string {
  const { owner, name } = facts.release;
  const clone = owner ? [`git clone https://github.com/${owner}/${name}.git`, `cd ${name}`] : [];
  return page(
    ...heading(facts),
    section("Getting started", stack(facts), shell([...clone, ...setupLines(facts)])),
    section("Commands", shell(commandLines(facts))),
    section("Configuration", configuration(facts)),
    facts.willHave("CLAUDE.md") && section(CLAUDE_TITLE, CLAUDE_TEXT),
    facts.willHave("CONTRIBUTING.md") && section("Contributing", "See [CONTRIBUTING.md](CONTRIBUTING.md)."),
    section("License", `See [${facts.licenseFile}](${facts.licenseFile}).`),
  );
}

/** The sections that a project's own README lacks, in its markup. */
export function readmeAddition({ setup }: Facts, file: string, text: string): string {
  const sections = [
    setup && !text.includes("setup.sh") && ["Setting up", `Run \`${setup}\` to prepare a fresh clone.`],
    !/^(?:[#=]+ .*Claude Code|.*Claude Code.*\r?\n[-=~]{3})/im.test(text) && [CLAUDE_TITLE, CLAUDE_TEXT],
  ].filter((entry) => Array.isArray(entry));
  const render = ([title = "", body = ""]: string[]) => {
    if (/\.rst$/i.test(file)) return `\n${title}\n${"-".repeat(title.length)}\n\n${body.replaceAll("`", "``")}\n`;
    return `\n${/\.adoc$/i.test(file) ? "==" : "##"} ${title}\n\n${body}\n`;
  };
  return sections.map(render).join("");
}

export const contributing = (facts: Facts): string =>
  page(
    `# Contributing to ${asLine(facts.release.name)}`,
    "Report a bug or suggest a feature by opening an issue. For a large change, open one first, so that the approach is agreed before you spend time on it.",
    section("Working on the code", shell([...setupLines(facts), ...commandLines(facts)])),
    section(
      "Pull requests",
      "1. Fork the repository and make a branch.\n2. Keep to one change, and test it.\n3. Leave out credentials and personal data.\n4. Say what the change does and why.",
    ),
    `Contributions are accepted under the terms in [${facts.licenseFile}](${facts.licenseFile}).`,
  );

/** Holds no text of the user's, so there is nothing to quote. */
export function setupScript({ contents, toolchains }: Facts): string {
  const needs = [...new Set(toolchains.flatMap((toolchain) => toolchain.needs))];
  return page(
    '#!/usr/bin/env bash\n# Prepares a fresh clone. It is safe to run again.\nset -euo pipefail\ncd "$(dirname "$0")"',
    contents.has(".env.example") &&
      'if [ ! -e .env ]; then\n  cp .env.example .env\n  echo "Created .env from .env.example. Fill in its values."\nfi',
    needs.length > 0 &&
      `for tool in ${needs.join(" ")}; do\n  command -v "$tool" >/dev/null || { echo "Install $tool, then run this again." >&2; exit 1; }\ndone`,
    toolchains.flatMap(({ install }) => install).join("\n"),
    'echo "Ready."',
  );
}

/** The lines that keep what `setup.sh` creates out of git. */
export function ignoreAddition({ toolchains }: Facts, text: string): string {
  const bare = (line: string) => line.trim().replace(/^\/|[/*]$/g, "");
  const present = text.split("\n").map(bare);
  const wanted = [".env", ...toolchains.flatMap(({ ignore }) => ignore)];
  return wanted.flatMap((line) => (present.includes(bare(line)) ? [] : `${line}\n`)).join("");
}
