import fs from "node:fs";
import path from "node:path";
import { build, type Plugin } from "esbuild";
import { checksFor, withoutChecks } from "./split-hooks.ts";

export const ROOT = path.resolve(import.meta.dirname, "..");

/** Libraries written as CommonJS call `require`, which a module has to make for itself. */
const PREAMBLES = {
  cjs: "",
  esm: 'import { createRequire as requireFrom } from "node:module";\nconst require = requireFrom(import.meta.url);\n',
};

/** The SDK sets up Ajv at every start, but uses it only to check a user's answers to a server, and Pawl's asks nothing. */
const withoutAjv: Plugin = {
  name: "without-ajv",
  setup: (bundler) =>
    bundler.onLoad({ filter: /ajv-provider\.js$/ }, () => ({
      contents: `export class AjvJsonSchemaValidator { getValidator() { throw new Error("This bundle has no Ajv."); } }`,
    })),
};

interface Bundle {
  entry: string;
  plugins?: Plugin[];
  format?: keyof typeof PREAMBLES;
}

/** Each file in `scripts/`, and the source it is built from. */
const BUNDLES: Record<string, Bundle> = {
  "pawl.cjs": { entry: "src/cli/entry.ts" },
  "scan-thread.cjs": { entry: "src/cli/scan-thread.ts" },
  "hook.cjs": { entry: "src/hosts/claude/hook.ts", plugins: [withoutChecks] },
  "hook-shell.cjs": { entry: "src/hooks/checks/", plugins: [checksFor("hook-shell.cjs")] },
  "hook-checks.cjs": { entry: "src/hooks/checks/", plugins: [checksFor("hook-checks.cjs")] },
  "hook-work.cjs": { entry: "src/hooks/checks/", plugins: [checksFor("hook-work.cjs")] },
  "mcp.cjs": { entry: "src/hosts/mcp.ts", plugins: [withoutAjv] },
  "opencode.js": { entry: "src/hosts/opencode/entry.ts", format: "esm" },
};

/** esbuild keeps all of zod, sixty locales included, behind `{ z }`, but only what is used behind `* as z`. */
const leanZod: Plugin = {
  name: "lean-zod",
  setup: (bundler) =>
    bundler.onLoad({ filter: /\.ts$/ }, ({ path: file }) => ({
      loader: "ts",
      contents: fs.readFileSync(file, "utf8").replace(/^import \{ z \}(?= from "zod)/m, "import * as z"),
    })),
};

/** Under its second name, which the MCP SDK uses, esbuild would use zod before it has set it up. */
const oneZod: Plugin = {
  name: "one-zod",
  setup: (bundler) =>
    bundler.onResolve({ filter: /^zod\/v4$/ }, ({ kind, resolveDir }) => bundler.resolve("zod", { kind, resolveDir })),
};

/** npm and pnpm lay out node_modules differently, and it may be a link. A module is named from its package on. */
const INSTALL_PATH = /^(\s*(?:\/\/ |"))[^"\n]*node_modules\/(?=[^\s"]+(?:$|"\(.*\) \{$))/gm;

/** Builds every bundle, as the text of its file by its path in the repository. */
export async function bundleAll(): Promise<Record<string, string>> {
  const built = Object.entries(BUNDLES).map(async ([name, spec]) => [`scripts/${name}`, await bundle(spec)]);
  return Object.fromEntries(await Promise.all(built));
}

async function bundle({ entry, plugins = [], format = "cjs" }: Bundle): Promise<string> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    bundle: true,
    platform: "node",
    target: "node20",
    format,
    mainFields: ["module", "main"],
    loader: { ".md": "text", ".yaml": "text" },
    plugins: [...plugins, leanZod, oneZod],
    legalComments: "none",
    metafile: true,
    write: false,
  });
  const code = outputFiles[0]?.text.replace(INSTALL_PATH, "$1node_modules/");
  const header = `#!/usr/bin/env node\n// Generated from ${entry} by \`npm run generate\`. Licences are at the end.\n`;
  return inAscii(`${header}${PREAMBLES[format]}${code}\n${notices(Object.keys(metafile.inputs))}`);
}

/**
 * One wider character makes Node decode and parse a whole file the slow way, and esbuild leaves some in comments and
 * patterns. An escape means the same everywhere but in a raw string that is not a pattern.
 */
const inAscii = (code: string) =>
  code.replace(/[\u0080-\uffff]/g, (wide) => `\\u${wide.charCodeAt(0).toString(16).padStart(4, "0")}`);

function notices(inputs: string[]): string {
  const folders = new Set(inputs.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const texts = [...folders].map((folder) => noticeOf(path.resolve(ROOT, folder)));
  const lines = [...new Set(texts)].sort().join("\n\n").split(/\r?\n/);
  return lines.map((line) => `${`// ${line}`.trimEnd()}\n`).join("");
}

function noticeOf(folder: string): string {
  const { name, license } = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
  const file = fs.readdirSync(folder).find((candidate) => /^licen[cs]e/i.test(candidate));
  return `--- ${name} (${license}) ---\n${file ? fs.readFileSync(path.join(folder, file), "utf8").trim() : ""}`;
}
