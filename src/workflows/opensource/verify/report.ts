import fs from "node:fs";
import path from "node:path";
import { asLine, table } from "../../../platform/markdown.ts";
import { plural } from "../../../platform/words.ts";
import { REPORTS } from "../stage/record.ts";
import { CATEGORIES, type Finding, type Omission, type Verification } from "./finding.ts";

export function placeOf({ file, line, commit }: Finding): string {
  return `${file}${line ? `:${line}` : ""}${commit ? ` (${commit})` : ""}`;
}

function countsOf(findings: Finding[]): string {
  const critical = findings.filter(({ severity }) => severity === "critical").length;
  return `${critical} critical, ${plural(findings.length - critical, "warning")}`;
}

/** What was looked at, including what there was no way to check. */
export function coverageOf({ scanned: { files, commits, sourceSecrets } }: Verification): string {
  const history = commits === null ? "; there is no git history" : ` and ${plural(commits, "commit")}`;
  const source = sourceSecrets === null ? "" : ` Searched for ${plural(sourceSecrets, "secret value")} of the source.`;
  return `Read ${plural(files, "file")}${history}.${source}`;
}

export const summaryOf = ({ verdict, findings, accepted, unread }: Verification): string =>
  `${verdict}: ${countsOf(findings)}, ${accepted.length} accepted, ${unread.length} unread`;

const cellsOf = (row: string[]) => row.map((cell) => asLine(cell));

const section = (title: string, head: string[], rows: string[][]): string[] =>
  rows.length === 0 ? [] : [`## ${title}`, table(head, rows.map(cellsOf))];

export function renderReport(verification: Verification): string {
  const { verdict, findings, accepted, unread, skipped, commit } = verification;
  const of = (category: string) => findings.filter((finding) => finding.category === category);
  const omissions = (list: Omission[]) => list.map(({ file, reason }) => [file, reason]);
  const blocks = [
    "# Sanitization report",
    `**Verdict: ${verdict}**${commit ? ` for commit ${commit}` : ""}`,
    `${coverageOf(verification)} Settings accept ${plural(accepted.length, "finding")}.`,
    ...section(
      "Summary",
      ["Category", "Findings"],
      Object.entries(CATEGORIES).map(([category, title]) => [title, countsOf(of(category))]),
    ),
    ...Object.entries(CATEGORIES).flatMap(([category, title]) =>
      section(
        title,
        ["Severity", "Where", "Rule", "Preview", "Fingerprint"],
        of(category).map((one) => [one.severity, placeOf(one), one.rule, one.preview, one.fingerprint]),
      ),
    ),
    ...section(
      "Accepted",
      ["Where", "Rule", "Settings", "Reason"],
      accepted.map((one) => [placeOf(one), one.rule, one.by, one.reason]),
    ),
    ...section("Not read: check these yourself", ["File", "Why"], omissions(unread)),
    ...section("Skipped", ["File", "Why"], omissions(skipped)),
  ];
  return `${blocks.join("\n\n")}\n`;
}

/** Writes a stage's report, and gives its path. A link by that name is replaced, never written through. */
export function writeReport(folder: string, verification: Verification): string {
  const file = path.join(folder, REPORTS.verify);
  fs.rmSync(file, { force: true });
  fs.writeFileSync(file, renderReport(verification), { flag: "wx" });
  return file;
}
