import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Entry } from "../../catalog/catalog.ts";
import type { Target } from "../../catalog/manifests.ts";
import { asCodexSkill, asGeminiCommand, asMarkdown, type Form } from "./forms.ts";

export type Scope = "user" | "project";

/** Paths are relative to the host's folder. */
interface Host {
  title: string;
  /** The host's npm package. */
  package: string;
  userFolder(): string;
  /** How a committed prompt names the project's root, with a trailing slash. Empty is the working folder. */
  projectPrefix: string;
  /** The kinds that the host reads from its own folders, and the form that it wants them in. */
  forms: Partial<Record<Entry["kind"], Form>>;
  hooksFile?: string;
  /** Where the host lists plugins, in order of preference. Pawl's plugin then registers everything else. */
  pluginFiles?: string[];
  mcpFile?(scope: Scope): string;
}

const inHome = (...parts: string[]) => path.join(os.homedir(), ...parts);

export const HOSTS: Record<Target, Host> = {
  claude: {
    title: "Claude Code",
    package: "@anthropic-ai/claude-code",
    userFolder: () => process.env.CLAUDE_CONFIG_DIR || inHome(".claude"),
    // biome-ignore lint/suspicious/noTemplateCurlyInString: Claude Code fills this in.
    projectPrefix: "${CLAUDE_PROJECT_DIR}/",
    forms: { skill: asMarkdown, command: asMarkdown, agent: asMarkdown },
    hooksFile: "settings.json",
    mcpFile: (scope) => {
      if (scope === "project") return "../.mcp.json";
      return process.env.CLAUDE_CONFIG_DIR ? ".claude.json" : "../.claude.json";
    },
  },
  opencode: {
    title: "OpenCode",
    package: "opencode-ai",
    userFolder: () => path.join(process.env.XDG_CONFIG_HOME || inHome(".config"), "opencode"),
    projectPrefix: "",
    forms: {},
    pluginFiles: ["opencode.jsonc", "opencode.json"],
  },
  codex: {
    title: "Codex",
    package: "@openai/codex",
    userFolder: () => process.env.CODEX_HOME || inHome(".codex"),
    // Codex finds a repository's skills from any folder in it.
    projectPrefix: "$(git rev-parse --show-toplevel)/",
    forms: { skill: asMarkdown, command: asCodexSkill },
  },
  gemini: {
    title: "Gemini CLI",
    package: "@google/gemini-cli",
    userFolder: () => path.join(process.env.GEMINI_CLI_HOME || inHome(), ".gemini"),
    projectPrefix: "",
    forms: { skill: asMarkdown, command: asGeminiCommand },
    mcpFile: () => "settings.json",
  },
};

/** One host's folder, of the user or of a project. */
export interface Site {
  target: Target;
  scope: Scope;
  folder: string;
}

export const siteOf = (target: Target, scope: Scope, project: string): Site => ({
  target,
  scope,
  folder: scope === "user" ? path.resolve(HOSTS[target].userFolder()) : path.join(project, `.${target}`),
});

/** The folder, inside a site, that holds Pawl's own copy of itself and the record. */
export const COPY = "pawl";

export const inSite = (site: Site, file: string): string => path.join(site.folder, file);

export function configFilesOf({ target, scope }: Site): string[] {
  const { hooksFile, pluginFiles = [], mcpFile } = HOSTS[target];
  return [hooksFile, mcpFile?.(scope), ...pluginFiles].filter((file) => file !== undefined);
}

export function pluginFileOf(site: Site): string | undefined {
  const files = HOSTS[site.target].pluginFiles;
  return files?.find((file) => fs.existsSync(inSite(site, file))) ?? files?.at(-1);
}
