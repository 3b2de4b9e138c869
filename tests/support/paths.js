import path from "node:path";

export const ROOT = path.resolve(import.meta.dirname, "../..");

/** The plugin as it would be published, with bundles built from the current source. */
export const PLUGIN = path.join(ROOT, ".build", "plugin");
export const PAWL = path.join(PLUGIN, "scripts", "pawl.cjs");

/** The real `claude`, `codex`, `gemini` and `opencode`. */
export const HOST_BINS = path.join(ROOT, "tests", "hosts", "node_modules", ".bin");
