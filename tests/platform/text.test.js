import fs from "node:fs";
import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { decodeText, ENCODINGS, encodeText, lineAt, readText, writeText } from "../../src/platform/text.ts";
import { sandbox } from "../support/sandbox.js";

const SAMPLE = "café – “€5”\r\nsecond line\r\n";
const FORMS = ENCODINGS.flatMap((encoding) =>
  (encoding === "windows-1252" ? [false] : [false, true]).map((bom) => ({ encoding, bom })),
);

test.for(FORMS)("a file in $encoding (mark: $bom) is read, and rewritten in the same form", ({ encoding, bom }) => {
  const bytesOf = (text) => iconv.encode(text, encoding, { addBOM: bom });
  const file = sandbox({ git: false, files: { "notes.md": bytesOf(SAMPLE) } }).path("notes.md");

  const saved = readText(file);
  expect(saved).toEqual({ text: SAMPLE, encoding, bom });
  writeText(file, { ...saved, text: `${saved.text}Ÿ` });
  expect(fs.readFileSync(file)).toEqual(bytesOf(`${SAMPLE}Ÿ`));
});

test.for(["utf-8", "utf-16le", "utf-16be"])("any text survives %s with a mark", (encoding) => {
  fc.assert(
    fc.property(fc.string({ unit: "grapheme" }), (text) => {
      const saved = { text, encoding, bom: true };
      expect(decodeText(encodeText(saved))).toEqual(saved);
    }),
  );
});

test("bytes in any code page are written back as they were", () => {
  const legacy = fc.uint8Array({ min: 1, size: "medium" }).map((bytes) => Buffer.from([0x23, ...bytes]));
  fc.assert(fc.property(legacy, (bytes) => encodeText(decodeText(bytes)).equals(bytes)));
});

test.for([
  ["a missing file", () => {}, "there is no such file"],
  ["a folder", (file) => fs.mkdirSync(file), "not a regular file"],
  ["a binary file", (file) => fs.writeFileSync(file, Buffer.alloc(64)), "not a text file"],
  ["a huge file", (file) => fs.writeFileSync(file, Buffer.alloc(17 << 20, "a")), "limit of 16 MB"],
])("%s is refused as bad input", ([, create, cause]) => {
  const file = sandbox({ git: false }).path("input");
  create(file);
  expect(() => readText(file)).toThrow(expect.objectContaining({ exit: 2, message: expect.stringContaining(cause) }));
});

test.for(["\n", "\r\n", "\r"])("lines that end in %j are counted", (end) => {
  const text = ["one", "", "three"].join(end);
  expect(lineAt(text, text.indexOf("three"))).toBe(3);
});
