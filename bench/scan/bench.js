// `pawl opensource verify` on five npm packages, beside secretlint with its recommended rules. ripgrep, with one
// pattern, is the floor: what it costs to read the tree on every core. SCAN_ROUNDS sets how often each is timed.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { PAWL } from "../../tests/support/paths.js";
import { median, note, ratio, time } from "../measure.js";
import { BASE, secretlint, tenTimes, tree } from "./inputs.js";

const ROUNDS = Number(process.env.SCAN_ROUNDS ?? 9);
const MOST_MB = 300;
const OUTPUT = path.join(BASE, "output");

export default function measure() {
  const [small, large, rival] = [tree(), tenTimes(), secretlint()];
  const hasRipgrep = !spawnSync("rg", ["--version"]).error;
  const programs = {
    pawl: () => verify(small),
    secretlint: () => lint(rival, small),
    ...(hasRipgrep && { ripgrep: () => run("rg", ["-uuu", "--count", "AKIA[0-9A-Z]{16}", "."], small) }),
  };
  const { files, bytes } = verify(small).scanned; // This also fills the disk cache.

  // They take turns, so that all meet the same load.
  const runs = Object.fromEntries(Object.keys(programs).map((name) => [name, []]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, program] of Object.entries(programs)) runs[name].push(program());
  }
  const ms = (name) => median(runs[name].map((result) => result.ms));
  const tenfold = verify(large);
  if (tenfold.scanned.files !== 10 * files) throw new Error(`Read ${tenfold.scanned.files} of ${10 * files} files.`);

  const faster = ms("secretlint") / ms("pawl");
  return [
    note("tree", `${files} files, ${(bytes / 1e6).toFixed(0)} MB`),
    ...Object.keys(programs).map((name) => time(`${name}, median of ${ROUNDS}`, ms(name))),
    note("speed against secretlint", `${faster.toFixed(2)}x`, "at least 3x", faster >= 3),
    note("pawl / ripgrep", hasRipgrep ? `${(ms("pawl") / ms("ripgrep")).toFixed(1)}x` : "rg is not on the PATH"),
    time("pawl, ten times the tree", tenfold.ms),
    ratio("ten times the tree / the tree", tenfold.ms / ms("pawl"), 11),
    memory("peak memory", Math.max(...runs.pawl.map(({ megabytes }) => megabytes))),
    memory("peak memory, ten times", tenfold.megabytes),
    note("secret findings", String(runs.pawl[0].secrets)),
  ];
}

const memory = (name, megabytes) =>
  note(name, `${megabytes.toFixed(0)} MB`, `under ${MOST_MB} MB`, megabytes < MOST_MB);

/** All three programs exit with 0 or 1, depending on what they find. Output goes to a file, which never blocks. */
function run(command, args, cwd) {
  const output = fs.openSync(OUTPUT, "w");
  const env = { PATH: process.env.PATH, HOME: BASE };
  const start = performance.now();
  const { status, stderr } = spawnSync(command, args, { cwd, env, stdio: ["ignore", output, "pipe"] });
  const ms = performance.now() - start;
  fs.closeSync(output);
  if (status !== 0 && status !== 1) throw new Error(`${command} failed:\n${stderr}`);
  return { ms, stdout: fs.readFileSync(OUTPUT, "utf8"), stderr: String(stderr) };
}

function verify(folder) {
  const gauge = path.join(import.meta.dirname, "peak-memory.cjs");
  const args = ["--require", gauge, PAWL, "opensource", "verify", folder, "--json"];
  const { ms, stdout, stderr } = run(process.execPath, args, folder);
  const { scanned, findings } = JSON.parse(stdout);
  const secrets = findings.filter(({ category }) => category === "secrets").length;
  return { ms, scanned, secrets, megabytes: Number(/peak (\d+)/.exec(stderr)[1]) / 1024 };
}

function lint({ node, args }, folder) {
  const { ms, stdout } = run(node, args, folder);
  if (!stdout.includes("typescript.js")) throw new Error("secretlint did not read the tree.");
  return { ms };
}
