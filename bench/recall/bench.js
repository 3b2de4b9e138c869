// Recall and false alarms of `pawl opensource verify` on a model-labelled corpus, written without sight of the scanner.
// Only totals are printed: a scanner tuned to the cases that it missed here would leave nothing held out.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { PAWL } from "../../tests/support/paths.js";
import { note } from "../measure.js";
import { corpus } from "./corpus.js";

const SEEDS = [1, 2, 3, 4, 5];
const LEAST_RECALL = 95;
const MOST_FALSE_ALARMS = 3;

export default function measure() {
  const { files, flagged, strays } = score("templates");
  const hard = score("hard");
  const [recall, alarms] = [flagged("vendor", "context"), flagged("lookAlike")];
  return [
    note("corpus", `${files.length} files from ${SEEDS.length} seeds`),
    note("recall", recall.text, `at least ${LEAST_RECALL}%`, recall.percent >= LEAST_RECALL),
    note("recall, vendor formats and private keys", flagged("vendor").text),
    note("recall, known only by context", flagged("context").text),
    note("false alarms", alarms.text, `at most ${MOST_FALSE_ALARMS}%`, alarms.percent <= MOST_FALSE_ALARMS),
    note("findings on unlabelled lines", String(strays.length)),
    // The long tail has no target: it shows how far the figures above carry over to messy code.
    note("hard corpus", `${hard.files.length} files from ${SEEDS.length} seeds`),
    note("hard recall, known only by context", hard.flagged("context").text),
    note("hard false alarms", hard.flagged("lookAlike").text),
    note("hard findings on unlabelled lines", String(hard.strays.length)),
  ];
}

/** Scans what a folder of templates makes, and matches the findings to its cases. */
function score(folder) {
  const files = SEEDS.flatMap((seed) =>
    corpus(seed, folder).map((made) => ({ ...made, file: `seed-${seed}/${made.file}` })),
  );
  const findings = secretFindings(files);
  const cases = files.flatMap(({ file, cases }) => cases.map((item) => ({ file, ...item })));

  function flagged(...labels) {
    const all = cases.filter(({ label }) => labels.includes(label));
    const hits = all.filter((item) => findings.some((finding) => covers(item, finding))).length;
    const percent = (100 * hits) / all.length;
    return { percent, text: `${percent.toFixed(1)}%, ${hits} of ${all.length}` };
  }
  const strays = findings.filter((finding) => !cases.some((item) => covers(item, finding)));
  return { files, flagged, strays };
}

const covers = ({ file, first, last }, finding) =>
  finding.file === file && finding.line >= first && finding.line <= last;

function secretFindings(files) {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), "pawl-recall-"));
  const folder = path.join(home, "corpus");
  try {
    for (const { file, bytes } of files) {
      fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
      fs.writeFileSync(path.join(folder, file), bytes);
    }
    const options = { cwd: home, env: { PATH: process.env.PATH, HOME: home }, encoding: "utf8", maxBuffer: 2 ** 26 };
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [PAWL, "opensource", "verify", folder, "--json"],
      options,
    );
    if ((status !== 0 && status !== 1) || !stdout) throw new Error(`pawl opensource verify failed:\n${stderr}`);
    const { scanned, findings } = JSON.parse(stdout);
    if (scanned.files !== files.length) throw new Error(`Read ${scanned.files} of ${files.length} files.`);
    return findings.filter(({ category }) => category === "secrets");
  } finally {
    fs.rmSync(home, { recursive: true, force: true });
  }
}
