import fs from "node:fs";
import { expect, test } from "vitest";
import { ROOT } from "../support/paths.js";

test("the advisor's worked example follows from its own factors", () => {
  const skill = fs.readFileSync(`${ROOT}/skills/token-budget-advisor/SKILL.md`, "utf8");
  const numbers = (pattern) => pattern.exec(skill).slice(1).map(Number);
  const [words, input, low, high] = numbers(/(\d+) words\D+(\d+) tokens\D+(\d+)–(\d+)/);
  expect(input).toBeCloseTo(words * numbers(/words × ([\d.]+)/)[0]);
  expect([low, high]).toEqual(numbers(/medium \| (\d+)–(\d+)/).map((factor) => factor * input));
  const menu = [...skill.matchAll(/\((\d+)%\)\D+(\d+) tokens/g)].map((match) => match.slice(1).map(Number));
  expect(menu).toEqual([25, 50, 75, 100].map((depth) => [depth, low + ((high - low) * depth) / 100]));
});
