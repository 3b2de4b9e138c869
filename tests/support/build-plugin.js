import fs from "node:fs";
import path from "node:path";
import { bundleAll } from "../../tools/bundle.ts";
import { PLUGIN, ROOT } from "./paths.js";

/** Tests drive fresh bundles, so they follow the source while the committed `scripts/` wait for their refresh. */
export default async function buildPlugin() {
  const { files } = JSON.parse(fs.readFileSync(path.join(ROOT, "package.json"), "utf8"));
  fs.rmSync(PLUGIN, { recursive: true, force: true });
  fs.mkdirSync(path.join(PLUGIN, "scripts"), { recursive: true });
  for (const name of [...files, "package.json", "README.md", "LICENSE"]) {
    const source = path.join(ROOT, name);
    if (fs.existsSync(source)) fs.cpSync(source, path.join(PLUGIN, name), { recursive: true, verbatimSymlinks: true });
  }
  for (const [file, code] of Object.entries(await bundleAll())) {
    fs.writeFileSync(path.join(PLUGIN, file), code, { mode: 0o755 });
  }
}
