import type { Hook } from "../../src/hooks/hook.ts";
import { HOOKS } from "../../src/hooks/table.ts";
import { code, page, table } from "./markdown.ts";

const HEADINGS: Record<Hook["from"], string> = {
  minimal: "In every profile",
  standard: "In standard and strict",
  strict: "In strict",
  "opt-in": "Opt-in",
};

const row = ({ id, safety, summary }: Hook) => [code(id) + (safety ? " (safety)" : ""), summary];

export const hookReference = (): string =>
  page("The hooks", "src/hooks/table.ts", [
    "[Hooks](hooks.md) says how to choose among these. Only safety hooks run inside Pawl's own agent calls.",
    ...Object.entries(HEADINGS).flatMap(([profile, heading]) => [
      `## ${heading}`,
      table(["Id", "What it does"], HOOKS.filter(({ from }) => from === profile).map(row)),
    ]),
  ]);
