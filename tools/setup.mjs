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

/** Programs that the tests run, and Debian's packages for them. The last three run what `opensource fork` rewrites. */
const PROGRAMS = {
  gh: "gh",
  rg: "ripgrep",
  tmux: "tmux",
  chromium: "chromium fonts-dejavu-core",
  python3: "python3",
  go: "golang-go",
  ruby: "ruby",
};

/** System packages are installed unasked only as root or in CI. Anyone else is given the command. */
function requirePrograms() {
  const isAt = (name) => (folder) => fs.existsSync(path.join(folder, name));
  const missing = Object.keys(PROGRAMS).filter((name) => !["/usr/bin", "/bin"].some(isAt(name)));
  if (missing.length === 0) return;
  const isRoot = process.getuid?.() === 0;
  const apt = `${isRoot ? "" : "sudo "}env DEBIAN_FRONTEND=noninteractive apt-get -qq`;
  const packages = missing.map((name) => PROGRAMS[name]).join(" ");
  const command = `${apt} update && ${apt} install --yes --no-install-recommends ${packages}`;
  if (isAt("apt-get")("/usr/bin") && (isRoot || process.env.CI)) return install(missing.join(", "), command, ROOT);
  console.error(`Some tests will fail without ${missing.join(", ")} in /usr/bin. On Debian:\n  ${command}`);
}

if (process.argv[2] === "all") requirePrograms();

if (!hasTools()) {
  const flags = "--frozen-lockfile --prod=false --config.confirm-modules-purge=false --config.update-notifier=false";
  fs.rmSync(path.join(ROOT, "node_modules", ".package-lock.json"), { force: true });
  install("the development tools", `npx --yes pnpm@10 install ${flags}`, ROOT);
}

const hosts = HOST_SETS[process.argv[2]];
if (hosts && !hasHosts(hosts.pins)) {
  install(`${hosts.what} in tests/hosts`, `npm install --no-package-lock --no-audit --no-fund ${hosts.flag}`, HOSTS);
}
