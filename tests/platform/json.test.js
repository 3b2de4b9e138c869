import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { parseJson } from "../../src/platform/json.ts";

const List = z.strictObject({ tasks: z.array(z.object({ id: z.string() })) });
const badInput = (cause) => expect.objectContaining({ exit: 2, message: expect.stringContaining(cause) });

test("comments and trailing commas are allowed", () => {
  expect(parseJson("f", '// mine\n{"tasks": [{"id": "a"},], /* end */}', List)).toEqual({ tasks: [{ id: "a" }] });
});

test.for([
  ["an empty file", "", "f:1: not valid JSON"],
  ["a missing comma", '{"tasks": [\n{"id": "a"}\n{"id": "b"}]}', "f:3: not valid JSON (comma expected)"],
  ["text after the end", '{"tasks": []}\r\n\r\nmore', "f:3: not valid JSON"],
  ["a wrong type", '{"tasks": [\n{"id": "a"},\n{"id": 2}]}', "f:3: tasks.1.id:"],
  ["a missing key", '{"tasks": [\n{}]}', "f:2: tasks.0.id:"],
  ["an unknown key", '{"tasks": [],\n\n"taks": 1}', "f:3: Unrecognized key"],
  ["endless nesting", "[".repeat(100_000), "f: nested too deeply"],
])("%s is reported with its place", ([, text, cause]) => {
  expect(() => parseJson("f", text, List)).toThrow(badInput(cause));
});

test("plain JSON reads as JSON.parse reads it", () => {
  fc.assert(
    fc.property(fc.json(), (text) => {
      expect(parseJson("f", text, z.unknown())).toEqual(JSON.parse(text));
    }),
  );
});

test("a __proto__ key cannot bring in values that the file does not show at that level", () => {
  expect(() => parseJson("f", '{"__proto__": {"tasks": []}}', List)).toThrow(badInput("tasks"));
});

test("a file that is cut short anywhere is bad input", () => {
  fc.assert(
    fc.property(fc.json(), fc.nat(), (value, cut) => {
      const text = `{"value": ${value}}`;
      expect(() => parseJson("f", text.slice(0, cut % text.length), z.unknown())).toThrow(badInput("f:1:"));
    }),
  );
});
