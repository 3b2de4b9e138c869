import type { VendorRule } from "../../src/secrets/rule.ts";
import { VENDOR_GROUPS, VENDOR_RULES } from "../../src/secrets/vendors/table.ts";
import { code, page, table } from "./markdown.ts";

const MOST_MARKS = 6;

const row = ({ id, name, hints, severity = "critical", variable }: VendorRule): string[] => [
  code(id),
  name,
  hints.slice(0, MOST_MARKS).map(code).join(" ") + (hints.length > MOST_MARKS ? " and more" : ""),
  severity,
  variable ? code(variable) : "",
];

export const secretRulesReference = (): string =>
  page("Secret rules", "src/secrets/vendors/table.ts", [
    `The scanner knows ${VENDOR_RULES.length} vendor formats by their shape alone. Publishable keys are not reported.`,
    "The patterns are tested against synthetic samples, not against keys that the vendors issued.",
    ...Object.entries(VENDOR_GROUPS).flatMap(([heading, rules]) => [
      `## ${heading}`,
      table(["Rule", "Finds", "Marked by", "Severity", "Usual variable"], rules.map(row)),
    ]),
  ]);
