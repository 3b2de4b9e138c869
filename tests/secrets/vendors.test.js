import { expect, test } from "vitest";
import { scanText } from "../../src/secrets/scan.ts";
import { VENDOR_RULES } from "../../src/secrets/vendors/table.ts";
import { synthetic } from "./synthetic.js";
import { VENDOR_SAMPLES } from "./vendor-samples.js";

const SEED = Number(process.env.TEST_SEED ?? 1);
const ids = VENDOR_RULES.map(({ id }) => id);
const scanNote = (text) => scanText(`Found in the drawer: ${text} (old)\n`, "notes.txt");

test("there are at least 170 formats, each with its own id and a sample", () => {
  expect(new Set(ids).size).toBe(ids.length);
  expect(ids.length).toBeGreaterThanOrEqual(170);
  expect(Object.keys(VENDOR_SAMPLES).sort()).toEqual([...ids].sort());
});

test.each(Object.entries(VENDOR_SAMPLES))("%s is found whole, with no context to help", (rule, template) => {
  const { fill } = synthetic(SEED);
  for (let round = 0; round < 5; round++) {
    const sample = fill(template);
    const value = /«(.*)»/.exec(sample)?.[1] ?? sample;
    expect(scanNote(sample.replace(/[«»]/g, ""))).toMatchObject([{ rule, value }]);
  }
});

test.each([
  ["github-app-token", "ghs_{d7}_eyJ{a33}.eyJ{u380}.{a86}"],
  ["discord-bot-token", "NTk{a21}.{u6}.{a27}"],
  ["slack-bot-token", "xoxb-{d11}-{a18}"],
  ["planetscale-token", "pscale_tkn_{a20}.{a22}"],
])("%s is also found whole in the form %s", (rule, template) => {
  const value = synthetic(SEED).fill(template);
  expect(scanNote(value)).toMatchObject([{ rule, value }]);
});

test.each([
  "pk_live_{a24}",
  "pk.eyJ1Ijoi{a60}.{u22}",
  "phc_{a43}",
  "sb_publishable_{a22}_{a8}",
  "pk-lf-{uuid}",
  "sk-admin-panel-navigation-sidebar-collapsed-item",
  "npm_package_config_registry_authentication",
])("%s is public or a name, and is left alone", (template) => {
  expect(scanNote(synthetic(SEED).fill(template))).toEqual([]);
});

test("every repetition has an upper bound", () => {
  const operatorsOf = ({ source }) => source.replace(/\\./g, "x").replace(/\[[^\]]*\]/g, "x");
  expect(VENDOR_RULES.filter(({ pattern }) => /[*+]|,\}/.test(operatorsOf(pattern)))).toEqual([]);
});
