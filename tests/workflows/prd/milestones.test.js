import fc from "fast-check";
import { expect, test } from "vitest";
import { editMilestone, nextMilestone, readMilestones } from "../../../src/workflows/prd/milestones.ts";

const HEAD = "## Delivery Milestones\n| # | Milestone | Status | Plan |\n|---|---|---|---|\n";
const next = (text) => nextMilestone(readMilestones("a.prd.md", text))?.name;

test.each([
  ["bold and other spellings", `${HEAD}| **1** | A | ✅ Done | |\n| 2 | **B \\| C** | **Pending** | |`, "B | C"],
  ["a blank line between rows", `${HEAD}| 1 | A | complete | |\n\n| 2 | B | pending | |\n\nThis | that`, "B"],
  ["an example above", `\`\`\`\n${HEAD}| 1 | X | pending | |\n\`\`\`\n${HEAD}| 1 | A | pending | |`, "A"],
  ["nothing pending", `${HEAD}| 1 | A | In Progress | |`, undefined],
  [
    "older phases, one of which waits",
    "## Implementation Phases\n#|Phase|Status|Depends\n-|-|-|-\n1|A|in-progress|-\n2|B|pending|1\n3|C|pending|-",
    "C",
  ],
])("the next milestone is found with %s", (_, text, name) => expect(next(text)).toBe(name));

test.each([
  ["# Idea", "has no milestones"],
  [`${HEAD}| 1 | A | ✅ | |`, ':4: "✅" is not a status'],
  [`${HEAD}| 1 | A | B | pending | |`, ":4: 5 cells under 4 columns"],
  [`${HEAD}| 1 | A | done | |\n| 1 | B | done | |`, ":5: a second milestone 1"],
])("a table that cannot be trusted is refused (%#)", (text, cause) => expect(() => next(text)).toThrow(cause));

test("an edit changes the status and plan of one row, and no other byte", () => {
  const shape = fc.record({
    columns: fc.shuffledSubarray(["#", "Milestone", "Outcome", "Status", "Plan"], { minLength: 5 }),
    names: fc.array(fc.constantFrom("pending", "a \\| b", "Größe 🎉", "$& `x`"), { minLength: 1, maxLength: 6 }),
    pad: fc.constantFrom("", " ", "   ", "\t"),
    edge: fc.constantFrom("", "|"),
    bold: fc.constantFrom("", "**", "`"),
    end: fc.constantFrom("\n", "\r\n", "\r"),
    pick: fc.nat(),
  });
  fc.assert(
    fc.property(shape, ({ columns, names, pad, edge, bold, end, pick }) => {
      const row = (cell) => edge + columns.map((column) => pad + cell(column) + pad).join("|") + edge;
      const render = (started) => {
        const rows = names.map((name, nth) => {
          const [status, Plan] = nth === started ? ["in-progress", "[p](p.md)"] : ["pending", "-"];
          const cells = { "#": nth + 1, Milestone: name, Outcome: name, Status: bold + status + bold, Plan };
          return row((column) => cells[column]);
        });
        const header = row((column) => bold + column.toUpperCase() + bold);
        return ["pending", "## Delivery milestones", header, row(() => ":-"), ...rows, "", "## Risks"].join(end);
      };
      const chosen = pick % names.length;
      const milestone = readMilestones("a.prd.md", render())[chosen];
      expect(editMilestone(render(), milestone, "in-progress", "[p](p.md)")).toBe(render(chosen));
    }),
  );
});
