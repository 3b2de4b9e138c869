import { expect, test } from "vitest";
import { scanText } from "../../../src/secrets/scan.ts";
import { generateCorpus } from "./corpus.js";

const { planted, lookAlikes } = generateCorpus({ seed: Number(process.env.TEST_SEED ?? 1), rounds: 8 });

function summary(wrong, all) {
  const counts = new Map();
  for (const { kind } of wrong) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  return `${wrong.length} of ${all.length}: ${[...counts].map(([kind, count]) => `${kind} (${count})`).join(", ")}`;
}

test("at least 95% of planted secrets are found", () => {
  const isFound = ({ text, file, start, end }) =>
    scanText(text, file).some((match) => match.start < end && match.end > start);
  const missed = planted.filter((sample) => !isFound(sample));
  expect(1 - missed.length / planted.length, `Missed ${summary(missed, planted)}`).toBeGreaterThanOrEqual(0.95);
});

test("at most 3% of look-alikes raise an alarm, even a warning", () => {
  const alarms = lookAlikes.filter(({ text, file }) => scanText(text, file).length > 0);
  expect(alarms.length / lookAlikes.length, `Flagged ${summary(alarms, lookAlikes)}`).toBeLessThanOrEqual(0.03);
});
