import fs from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { applyEdits, writeEdits } from "../../../src/mcp/lsp/edits.ts";
import { draftOf } from "../../../src/platform/files.ts";
import { ENCODINGS, encodeText } from "../../../src/platform/text.ts";
import { sandbox } from "../../support/sandbox.js";

const edit = (from, to, newText = "new", line = 0) => ({
  range: { start: { line, character: from }, end: { line, character: to } },
  newText,
});

test("edits in any order change just their ranges, with CRLF and astral characters", () => {
  const text = (minLength) => fc.string({ unit: fc.constantFrom("a", "é", "😀", "𝒳", "\t", "\r\n"), minLength });
  const piece = fc.record({ kept: text(1), old: text(0), fresh: text(0), order: fc.nat() });
  const endOf = (before) => ({ line: before.split("\r\n").length - 1, character: before.split("\r\n").at(-1).length });
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      let [before, after] = ["\r\n", "\r\n"];
      const edits = pieces.map(({ kept, old, fresh, order }) => {
        const start = endOf(before + kept);
        before += kept + old;
        after += kept + fresh;
        return { range: { start, end: endOf(before) }, newText: fresh.replaceAll("\r", ""), order };
      });
      expect(
        applyEdits(
          before,
          edits.sort((a, b) => a.order - b.order),
        ),
      ).toBe(after);
    }),
  );
});

test.each(ENCODINGS)("a file in %s keeps its encoding, mark and line ends", (encoding) => {
  const saved = (text) => encodeText({ text, encoding, bom: encoding !== "windows-1252" });
  const world = sandbox({ git: false, files: { a: saved("old é\r\nb\n") } });
  writeEdits(world.dir, [{ file: world.path("a"), seen: "old é\r\nb\n", edits: [edit(0, 3)] }]);
  expect(fs.readFileSync(world.path("a"))).toEqual(saved("new é\r\nb\n"));
});

function linkOut(world) {
  fs.renameSync(world.path("b"), world.path("../b"));
  fs.symlinkSync("../b", world.path("b"));
}

test.each([
  ["overlap", [edit(0, 2), edit(1, 3)]],
  ["split a character", [edit(0, 4)]],
  ["outside its file", [edit(0, 1, "new", 5)]],
  ["changed meanwhile", [edit(0, 3)], (world) => world.write("b", "other")],
  ["outside the project", [edit(0, 3)], linkOut],
  ["read-only", [edit(0, 3)], (world) => fs.chmodSync(world.path("b"), 0o444)],
  ["could not be written", [edit(0, 3)], (world) => fs.mkdirSync(draftOf(world.path("b")))],
])("no file changes when the second fails with: %s", (cause, edits, spoil) => {
  const world = sandbox({ git: false, files: { a: "old", b: "old😀" } });
  spoil?.(world);
  const second = world.read("b");
  const files = [
    { file: world.path("a"), seen: "old", edits: [edit(0, 3)] },
    { file: world.path("b"), seen: "old😀", edits },
  ];
  expect(() => writeEdits(world.dir, files)).toThrow(cause);
  expect([world.read("a"), world.read("b")]).toEqual(["old", second]);
});
