import path from "node:path";
import { type Command, Option } from "commander";
import type { Tone } from "../../engine/run.ts";
import { badInput, Exit } from "../../platform/errors.ts";
import { replaceFile } from "../../platform/files.ts";
import { userSettingsFile } from "../../platform/places.ts";
import { isStage } from "../../platform/stage-hold.ts";
import { oneLine, some } from "../../platform/words.ts";
import { findProject, readStage, recordVerdict } from "../../workflows/opensource/stage/record.ts";
import type { Verdict, Verification } from "../../workflows/opensource/verify/finding.ts";
import { coverageOf, placeOf, summaryOf, writeReport } from "../../workflows/opensource/verify/report.ts";
import { toSarif } from "../../workflows/opensource/verify/sarif.ts";
import { verifyFolder } from "../../workflows/opensource/verify/verify.ts";
import { type JsonFlag, jsonFlag, repeated } from "../flags.ts";
import { print, printJson, table, tell } from "../terminal.ts";

interface VerifyFlags extends JsonFlag {
  source?: string;
  internal?: string[];
  skipIgnored?: boolean;
  sarif?: string | true;
}

const TONES: Record<Verdict, Tone> = { PASS: "good", "PASS WITH WARNINGS": "warning", FAIL: "bad" };
const MOST_ROWS = 100;

export const internalFlag = () =>
  new Option("--internal <words>", "domains, organisations or words that must not appear; repeatable").argParser(
    (list, earlier: string[] | undefined) =>
      repeated(list, earlier).flatMap((words) => words.split(",").flatMap((word) => word.trim() || [])),
  );

export function addVerifyCommand(opensource: Command): void {
  opensource
    .command("verify")
    .description("check a stage or any folder for secrets, personal data and internal references")
    .argument("[project]", "a path, or a name in staging, here or at home", ".")
    .option("--source <project>", "the private project, none of whose secrets may survive (default: a stage's own)")
    .addOption(internalFlag())
    .option("--skip-ignored", "leave out every file that git ignores")
    .option("--sarif [file]", "write SARIF 2.1.0 to a file, or print it")
    .addOption(jsonFlag())
    .action(verify);
}

async function verify(project: string, flags: VerifyFlags): Promise<void> {
  if (flags.json && flags.sarif === true) {
    throw badInput("--json and --sarif cannot both print.", "Give --sarif a file to write.");
  }
  // In `verify --sarif my-service` the project would be taken for the file, and another folder checked.
  if (typeof flags.sarif === "string" && !/\.(?:sarif|json)$/i.test(flags.sarif)) {
    throw badInput(`--sarif cannot write to "${flags.sarif}".`, "Name a .sarif or .json file, or put --sarif last.");
  }
  const folder = findProject(project, "staging");
  const record = readStage(folder);
  const stage = isStage(folder);
  const verification = await verifyFolder({
    folder,
    stage,
    source: flags.source === undefined ? record?.source : findProject(flags.source, "source"),
    internal: [...(record?.internal ?? []), ...(flags.internal ?? [])],
    skipIgnored: flags.skipIgnored,
  });
  const report = stage ? writeReport(folder, verification) : null;
  if (record) recordVerdict(folder, verification.verdict, verification.commit);
  if (typeof flags.sarif === "string") {
    replaceFile(path.resolve(flags.sarif), `${JSON.stringify(toSarif(verification), null, 2)}\n`);
  }

  if (flags.sarif === true) printJson(toSarif(verification));
  else if (flags.json) printJson({ ...verification, folder, report });
  else printVerification(verification, report);
  if (verification.verdict === "FAIL") process.exitCode = Exit.refused;
}

/** `report` is the path of a stage's report. */
export function printVerification(verification: Verification, report: string | null = null): void {
  const { verdict, findings, accepted, unread, skipped } = verification;
  printRows(
    findings.map((one) => [one.severity, one.category, one.rule, placeOf(one), one.preview, one.fingerprint]),
    ["SEVERITY", "CATEGORY", "RULE", "WHERE", "PREVIEW", "FINGERPRINT"],
  );
  printRows(
    accepted.map((one) => [placeOf(one), one.rule, one.by, one.reason]),
    ["ACCEPTED", "RULE", "SETTINGS", "REASON"],
  );
  printRows(
    unread.map(({ file, reason }) => [file, reason]),
    ["NOT READ", "WHY"],
  );
  if (skipped.length > 0) print(`Skipped, as git ignores them: ${some(skipped.map(({ file }) => oneLine(file)))}.`);
  print(coverageOf(verification) + (report ? ` The report is ${report}.` : ""));
  print(summaryOf(verification), TONES[verdict]);
  if (verdict === "FAIL") {
    const settings = report ? userSettingsFile() : "pawl.json";
    tell(`Fix the critical findings, or accept one by its fingerprint under secrets.accepted in ${settings}.`);
  }
}

function printRows(rows: string[][], head: string[]): void {
  if (rows.length === 0) return;
  const shown = rows.slice(0, MOST_ROWS).map((cells) => cells.map((cell) => oneLine(cell)));
  const more = rows.length > MOST_ROWS ? `\n${rows.length - MOST_ROWS} more are in the output of --json.` : "";
  print(`${table([head, ...shown])}${more}\n`);
}
