import manifest from "../../../../package.json" with { type: "json" };
import { CATEGORIES, type Finding, type Verification } from "./finding.ts";

const locationOf = (file: string, line = 0) => ({
  physicalLocation: {
    artifactLocation: { uri: file.split("/").map(encodeURIComponent).join("/") },
    region: { startLine: Math.max(line, 1) }, // Code scanning services refuse a result without a line.
  },
});

const resultOf = ({ file, line, category, rule, severity, preview, fingerprint, commit }: Finding) => ({
  ruleId: rule,
  level: severity === "critical" ? "error" : "warning",
  message: { text: `${CATEGORIES[category]}: ${rule} (${preview})${commit ? ` in ${commit}` : ""}` },
  locations: [locationOf(file, line)],
  partialFingerprints: { "pawl/v1": fingerprint },
  properties: { category },
  suppressions: [], // SARIF wants this list on every result of a run, or on none.
});

/** SARIF 2.1.0. An accepted finding is a suppressed result, and an unread file a warning. */
export function toSarif({ verdict, findings, accepted, unread }: Verification): object {
  const results = [
    ...findings.map(resultOf),
    ...accepted.map((one) => ({ ...resultOf(one), suppressions: [{ kind: "external", justification: one.reason }] })),
    ...unread.map(({ file, reason }) => ({
      ruleId: "unread-file",
      level: "warning",
      message: { text: `Not read: ${reason}` },
      locations: [locationOf(file)],
      suppressions: [],
    })),
  ];
  const rules = [...new Set(results.map(({ ruleId }) => ruleId))].map((id) => ({ id }));
  const driver = { name: "pawl", version: manifest.version, rules };
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{ tool: { driver }, results, properties: { verdict } }],
  };
}
