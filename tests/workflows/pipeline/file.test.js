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
