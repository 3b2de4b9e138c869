import fc from "fast-check";
import { expect, test } from "vitest";
import { changesIn } from "../../src/hosts/opencode/patch.ts";

const name = fc.stringMatching(/^\w[\w ./:é-]{0,12}\w$/);
const lines = fc.array(fc.oneof(fc.string(), fc.constantFrom("*** Add File: x", "*** End Patch", "@@", "+", "-")));
const signed = (sign, texts) => texts.map((text) => sign + text);
const change = (how, file, added = [], removed = []) => ({
  how,
  file,
  added: added.join("\n"),
  removed: removed.join("\n"),
});

const section = fc.tuple(name, name, lines, lines, lines).chain(([file, to, added, removed, kept]) => {
  const hunk = ["@@ place", ...signed(" ", kept), ...signed("-", removed), ...signed("+", added)];
  return fc.constantFrom(
    [[`*** Add File: ${file}`, ...signed("+", added)], [change("write", file, added)]],
    [[`*** Delete File:${file} `], [change("edit", file)]],
    [[`*** Update File: ${file}`, ...hunk, "*** End of File"], [change("edit", file, added, removed)]],
    [
      [`*** Update File: ${file}`, `*** Move to: ${to}`, ...hunk],
      [change("edit", file), change("edit", to, added, removed)],
    ],
  );
});

test("every file of a patch is found with its own lines, whatever they hold", () => {
  fc.assert(
    fc.property(fc.array(section), fc.constantFrom("\n", "\r\n"), (sections, end) => {
      const patch = ["*** Begin Patch", ...sections.flatMap(([text]) => text), "*** End Patch"].join(end);
      expect(changesIn(patch)).toEqual(sections.flatMap(([, changes]) => changes));
    }),
  );
});

test("text that is not a patch changes nothing", () => {
  expect(changesIn("+a\n-b\n")).toEqual([]);
});
