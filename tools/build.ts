// Writes the generated files. With --check it writes nothing, and fails if any is stale.
import fs from "node:fs";
import { register } from "node:module";
import path from "node:path";
import { parseArgs } from "node:util";
import { ifPresent, listFolder } from "../src/platform/files.ts";
import { ROOT } from "./bundle.ts";

const { check, out = ROOT } = parseArgs({ options: { check: { type: "boolean" }, out: { type: "string" } } }).values;

register("./markdown-as-text.mjs", import.meta.url); // The references load the CLI, and with it the prompts.
const { generate } = await import("./generated.ts");
const files = await generate();

const leftOver = listFolder(path.join(out, "scripts")).map((name) => `scripts/${name}`);
const stale = [...new Set([...Object.keys(files), ...leftOver])].filter(
  (file) => ifPresent(() => fs.readFileSync(path.join(out, file), "utf8")) !== files[file],
);

if (stale.length === 0) {
  console.log("The generated files are up to date.");
} else if (check) {
  console.error(`Stale: ${stale.join(", ")}\nRun \`npm run generate\` and commit the result.`);
  process.exitCode = 1;
} else {
  for (const file of stale) refresh(file, files[file]);
}

function refresh(file: string, text: string | undefined): void {
  const target = path.join(out, file);
  fs.rmSync(target, { force: true });
  console.log(`${text === undefined ? "Removed" : "Wrote"} ${file}`);
  if (text === undefined) return;
  fs.mkdirSync(path.dirname(target), { recursive: true });
  fs.writeFileSync(target, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
}
