import fs from "node:fs";
import path from "node:path";

/** Names that only a tool gives. */
const BY_NAME = [
  /(?:^|\/)(?:node_modules|bower_components|\.pnpm-store|\.yarn\/(?:cache|unplugged)|\.venv)(?:\/|$)/,
  /(?:^|\/)(?:__pycache__|\.(?:pytest|mypy|ruff)_cache|\.tox|\.nox|\.ipynb_checkpoints|[^/]+\.egg-info)(?:\/|$)/,
  /(?:^|\/)\.(?:cache|parcel-cache|turbo|next|nuxt|svelte-kit|gradle|terraform|nyc_output)(?:\/|$)/,
  /(?:^|\/)(?:\.DS_Store|Thumbs\.db|\.eslintcache)$|\.py[co]$/,
];

/** Names that people give to folders of source too, each with what the tool leaves in its own. */
const BY_MARKER: [folder: RegExp, markers: string[]][] = [
  [/(?<=^|\/)v?env\//g, ["pyvenv.cfg", "conda-meta", "bin/activate_this.py", "Scripts/activate_this.py"]],
  [/(?<=^|\/)target\/(?:debug|release)\//g, [".fingerprint", ".cargo-lock", "../CACHEDIR.TAG", "../.rustc_info.json"]],
  [/(?<=^|\/)vendor\/bundle\//g, ["ruby", "jruby", "truffleruby"]],
];

/** Whether a path under `root` is, or lies in, something that a tool fetches or makes again. A folder ends in a slash. */
export function isDependencyOrCache(root: string, file: string): boolean {
  if (BY_NAME.some((name) => name.test(file))) return true;
  return BY_MARKER.some(([name, markers]) =>
    [...file.matchAll(name)].some(({ 0: folder, index }) =>
      markers.some((marker) => fs.existsSync(path.join(root, file.slice(0, index), folder, marker))),
    ),
  );
}

/** The same for a path in the history, whose markers may be long gone. */
export const wasDependencyOrCache = (root: string, file: string): boolean =>
  isDependencyOrCache(root, file) || /(?:^|\/)(?:site-packages|vendor\/bundle\/\w*ruby)\//.test(file);
