// What the benchmark reads and runs, fetched from npm once and kept in .build/scan.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { ROOT } from "../../tests/support/paths.js";

export const BASE = path.join(ROOT, ".build", "scan");

const PACKAGES = ["typescript@5.4.5", "three@0.160.0", "lodash@4.17.21", "rxjs@7.8.1", "core-js@3.36.0"];
const PRESET = "@secretlint/secretlint-rule-preset-recommend";

const exec = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: "utf8" }).trim();

/** A folder gets its name only once it is whole, so an interrupted download is never measured. */
function once(name, fill) {
  const folder = path.join(BASE, name);
  if (fs.existsSync(folder)) return folder;
  const draft = `${folder}.draft`;
  fs.rmSync(draft, { recursive: true, force: true });
  fs.mkdirSync(draft, { recursive: true });
  fill(draft);
  fs.renameSync(draft, folder);
  return folder;
}

export const tree = () =>
  once("tree", (folder) => {
    for (const spec of PACKAGES) {
      const archive = exec(folder, "npm", "pack", "--silent", spec);
      exec(folder, "tar", "xzf", archive);
      fs.renameSync(path.join(folder, "package"), path.join(folder, spec.split("@")[0]));
      fs.rmSync(path.join(folder, archive));
    }
  });

/** Hard links, which cost no disk space. The scanner reads each as a file of its own. */
export const tenTimes = () =>
  once("tree-x10", (folder) => {
    const source = tree();
    const files = fs.readdirSync(source, { recursive: true }).filter((file) => isFile(path.join(source, file)));
    for (let copy = 0; copy < 10; copy++) {
      for (const file of files) {
        const target = path.join(folder, `copy-${copy}`, file);
        fs.mkdirSync(path.dirname(target), { recursive: true });
        fs.linkSync(path.join(source, file), target);
      }
    }
  });

const isFile = (file) => fs.lstatSync(file).isFile();

/** secretlint 13 needs Node 22, which npm has as a package. */
export function secretlint() {
  const needsNode = Number.parseInt(process.versions.node, 10) < 22;
  const folder = once("secretlint", (draft) => {
    fs.writeFileSync(path.join(draft, "package.json"), "{}");
    fs.writeFileSync(path.join(draft, "rules.json"), JSON.stringify({ rules: [{ id: PRESET }] }));
    const wanted = ["secretlint@13", `${PRESET}@13`, ...(needsNode ? ["node@22"] : [])];
    exec(draft, "npm", "install", "--no-audit", "--no-fund", "--loglevel=error", ...wanted);
  });
  const installed = (file) => path.join(folder, "node_modules", file);
  const flags = ["--secretlintrc", path.join(folder, "rules.json"), "--no-gitignore", "--format", "checkstyle"];
  return {
    node: needsNode ? installed("node/bin/node") : process.execPath,
    args: [installed("secretlint/bin/secretlint.js"), ...flags, "**/*"],
  };
}
