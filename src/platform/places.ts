import fs from "node:fs";
import os from "node:os";
import path from "node:path";

// Where things are. Every hook call needs this, so it loads nothing heavy.

export function stateHome(): string {
  const { PAWL_HOME, XDG_STATE_HOME } = process.env;
  return path.resolve(PAWL_HOME || path.join(XDG_STATE_HOME || path.join(os.homedir(), ".local", "state"), "pawl"));
}

/** The real path of the work tree that holds `cwd`, or of `cwd` itself outside git. */
export function projectRoot(cwd: string): string {
  const start = fs.realpathSync.native(cwd);
  for (let folder = start; ; folder = path.dirname(folder)) {
    if (fs.existsSync(path.join(folder, ".git"))) return folder;
    if (folder === path.dirname(folder)) return start;
  }
}

export const userSettingsFile = (): string =>
  path.join(process.env.XDG_CONFIG_HOME || path.join(os.homedir(), ".config"), "pawl", "pawl.json");

export const projectSettingsFile = (root: string): string => path.join(root, "pawl.json");
