import { z } from "zod";
import { bullets, section } from "../../engine/prompt.ts";
import { blockQuote } from "../../platform/markdown.ts";

export const Synthesis = z.object({
  agreements: z.array(z.string()),
  conflicts: z.array(z.string()),
  nextSteps: z.array(z.string()),
});

export type Contribution = { name: string; domain: string } & (
  | { status: "done"; report: string }
  | { status: "failed"; problem: string }
);

export interface TeamResult {
  task: string;
  members: Contribution[];
  /** Null with fewer than two reports, or when `synthesisProblem` says why. */
  synthesis: z.infer<typeof Synthesis> | null;
  synthesisProblem?: string;
}

/** Quoted, so that an agent's own headings cannot pass for another's section. */
const quoted = (text: string) => blockQuote(text.trim());

const listed = (items: string[]) => bullets(items.map((item) => item.replace(/\s+/g, " "))) || "None.";

export function summaryOf({ members, synthesis, synthesisProblem }: TeamResult): string {
  return [
    `Team report: ${members.filter(({ status }) => status === "done").length} of ${members.length} answered.`,
    ...members.map((member) =>
      section(
        `${member.name} (${member.domain})`,
        member.status === "done" ? quoted(member.report) : `Failed: ${member.problem}`,
      ),
    ),
    section("Agreements", synthesis ? listed(synthesis.agreements) : ""),
    section("Conflicts", synthesis ? listed(synthesis.conflicts) : ""),
    section("Next steps", synthesis ? listed(synthesis.nextSteps) : ""),
    section("No synthesis", synthesisProblem),
  ]
    .filter(Boolean)
    .join("\n\n");
}
