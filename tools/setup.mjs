// Installs what is missing or out of date, with nothing but Node and npm: node tools/setup.mjs [claude | all]
// The argument says which of the real agent CLIs are needed too.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const HOSTS = path.join(ROOT, "tests", "hosts");

const read = (...parts) => (fs.existsSync(path.join(...parts)) ? fs.readFileSync(path.join(...parts), "utf8") : "");
const manifestOf = (...folder) => JSON.parse(read(...folder, "package.json") || "{}");
const run = (command, cwd, stdio) => spawnSync(command, { cwd, stdio, shell: true }).status === 0;

function install(what, command, cwd) {
  console.error(`Installing ${what}...`);
  if (run(command, cwd, ["ignore", 2, 2])) return;
  console.error(`Could not install ${what}. Fix what is reported above, or run this in ${cwd}:\n  ${command}`);
  process.exit(1);
}

/** pnpm keeps a copy of the lock file that it installed. A plain `npm install` is left alone while it is complete. */
function hasTools() {
  if (read(ROOT, "node_modules", ".package-lock.json")) return run("npm ls --include=dev", ROOT, "ignore");
  return read(ROOT, "node_modules", ".pnpm", "lock.yaml") === read(ROOT, "pnpm-lock.yaml");
}

/** npm writes its hidden lock file last, so an install that was interrupted does not count. */
const hasHosts = (pins) =>
  read(HOSTS, "node_modules", ".package-lock.json") &&
  Object.entries(pins).every(([name, version]) => manifestOf(HOSTS, "node_modules", name).version === version);

const { dependencies, devDependencies } = manifestOf(HOSTS);
const HOST_SETS = {
  claude: { what: "Claude Code", pins: dependencies, flag: "--omit=dev" },
  all: { what: "the four agent CLIs (1 GB)", pins: { ...dependencies, ...devDependencies }, flag: "--include=dev" },
};

if (!hasTools()) {
  const flags = "--frozen-lockfile --prod=false --config.confirm-modules-purge=false --config.update-notifier=false";
  fs.rmSync(path.join(ROOT, "node_modules", ".package-lock.json"), { force: true });
  install("the development tools", `npx --yes pnpm@10 install ${flags}`, ROOT);
}

const hosts = HOST_SETS[process.argv[2]];
if (hosts && !hasHosts(hosts.pins)) {
  install(`${hosts.what} in tests/hosts`, `npm install --no-package-lock --no-audit --no-fund ${hosts.flag}`, HOSTS);
}
