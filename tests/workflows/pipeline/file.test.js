import fc from "fast-check";
import { expect, test } from "vitest";
import { parseYaml } from "../../../src/platform/yaml.ts";
import { PRESETS } from "../../../src/workflows/pipeline/input.ts";
import { PipelineFile } from "../../../src/workflows/pipeline/steps.ts";

const parse = (text) => parseYaml("p.yaml", text, PipelineFile);

test.each([
  ["steps:\n- prompt: a\n  modle: b", /p.yaml:3: .*modle/],
  ["steps:\r- prompt: a\r  prompt: b", /p.yaml:3: not valid YAML/],
  ["steps:\n- run: a\n  model: b", /p.yaml:3: .*run step cannot/],
  ["steps:\n- run: a\n- run: a\n  commit: b", /p.yaml:3: .*exactly one/],
  ["steps:\n- run: echo {{feature}}", /p.yaml:2: .*PAWL_FEATURE/],
  ["steps:\n- run: ! grep x y", /p.yaml:2: .*leading "!"/],
  ["steps:\n- prompt: a\n  tools: [Bash(git:*)]", /p.yaml:3: .*one of Read/],
  ["steps:\n- prompt: a\n  access: read\n  tools: [Edit]", /p.yaml:4: .*Edit is more/],
  ["steps:\n- run: *gone", /not valid YAML/],
  ["", /p.yaml:1/],
])("%j is refused", (text, message) => expect(() => parse(text)).toThrow(message));

test("scalars stay as they were written", () => {
  expect(parse("steps:\n- run: true\n- prompt: no\n  model: 4.10").steps).toEqual([
    { run: "true" },
    { prompt: "no", model: "4.10" },
  ]);
});

test.each(Object.keys(PRESETS))("the preset %s is a valid file", (name) => {
  expect(parse(PRESETS[name]).steps.length).toBeGreaterThan(2);
});

test("any quoted text reads back unchanged, whatever the line ends", () => {
  const text = fc.string({ unit: "grapheme" }).filter((each) => /\S/.test(each));
  const step = fc.tuple(fc.constantFrom("prompt", "run", "commit"), text);
  fc.assert(
    fc.property(fc.array(step, { minLength: 1 }), fc.constantFrom("\n", "\r\n", "\r"), (steps, end) => {
      const lines = steps.map(([kind, value]) => `- ${kind}: ${JSON.stringify(value)}`);
      expect(parse(["steps:", ...lines].join(end)).steps).toEqual(steps.map(([kind, value]) => ({ [kind]: value })));
    }),
  );
});

test("a damaged file gives steps, or is refused as bad input by its name", () => {
  const debris = fc.string({ unit: fc.constantFrom(..."\n\t :-[]{}&*!|>#'\"%?a"), maxLength: 4 });
  fc.assert(
    fc.property(fc.constantFrom(...Object.values(PRESETS)), fc.nat(900), fc.nat(20), debris, (text, at, cut, put) => {
      let outcome;
      try {
        outcome = parse(text.slice(0, at) + put + text.slice(at + cut));
      } catch (error) {
        return void expect(error).toMatchObject({ exit: 2, message: expect.stringContaining("p.yaml") });
      }
      expect(outcome.steps.length).toBeGreaterThan(0);
    }),
  );
});
