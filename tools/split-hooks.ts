import fs from "node:fs";
import path from "node:path";
import type { Plugin } from "esbuild";

// Node reads through a whole file before it runs any of it, and all the checks together take longer to read than Node
// takes to start. So hook.cjs holds only the table, and fetches a check from a bundle beside it when one is wanted.

const CHECKS = path.resolve(import.meta.dirname, "../src/hooks/checks");

/** These need little but the shell parser, and are wanted most often. */
const SHELL = ["destructive.ts", "review-gate.ts", "dev-server.ts", "tmux-reminder.ts", "git-push-reminder.ts"];

function bundleOf(check: string): string {
  // The plan reader brings all of zod, which no other check should have to wait for.
  if (check === "continuation.ts") return "hook-work.cjs";
  return SHELL.includes(check) ? "hook-shell.cjs" : "hook-checks.cjs";
}

export const withoutChecks: Plugin = {
  name: "without-checks",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/hook-\w+\.cjs$/ }, () => ({ external: true }));
    bundler.onLoad({ filter: /[\\/]hooks[\\/]checks[\\/]/ }, ({ path: file }) => {
      const name = path.basename(file);
      const fetched = `(await require("./${bundleOf(name)}").CHECKS["${name}"]())`;
      return { contents: `export const check = async (...args) => ${fetched}.check(...args);` };
    });
  },
};

/** Makes the entry point of one of those bundles. */
export const checksFor = (bundle: string): Plugin => ({
  name: "checks",
  setup(bundler) {
    bundler.onResolve({ filter: /checks\/$/ }, () => ({ path: "checks", namespace: "hooks" }));
    bundler.onLoad({ filter: /^checks$/, namespace: "hooks" }, () => {
      const names = fs.readdirSync(CHECKS).filter((name) => bundleOf(name) === bundle);
      const rows = names.sort().map((name) => `"${name}": () => import("./${name}")`);
      return { contents: `export const CHECKS = {\n${rows.join(",\n")}\n};`, resolveDir: CHECKS };
    });
  },
});
