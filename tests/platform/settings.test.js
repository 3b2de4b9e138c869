import path from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { flagSettings, loadSettings, SCALAR_SETTINGS, variableOf } from "../../src/platform/settings.ts";
import { sandbox } from "../support/sandbox.js";

afterEach(() => vi.unstubAllEnvs());

function load({ user, project, env = {}, flags }) {
  const world = sandbox({ git: false });
  vi.stubEnv("XDG_CONFIG_HOME", world.home);
  for (const name of SCALAR_SETTINGS.map(variableOf)) vi.stubEnv(name, env[name]);
  if (user) world.write(path.join(world.home, "pawl/pawl.json"), user);
  if (project) world.write("pawl.json", project);
  return loadSettings(world.dir, flags);
}

const SOURCES = [
  ["flags", { maxRuns: "1" }],
  ["env", { PAWL_MAX_RUNS: "2" }],
  ["project", { maxRuns: 3 }],
  ["user", { maxRuns: 4 }],
];

test("flags beat variables, then the project, then the user, then the default", () => {
  const winners = [0, 1, 2, 3, 4].map((first) => load(Object.fromEntries(SOURCES.slice(first))).maxRuns);
  expect(winners).toEqual([1, 2, 3, 4, 100]);
});

test("objects merge, lists replace, and a file's defaults hide nothing below it", () => {
  const user = { timeout: "1m", checks: ["a"], loop: { attempts: 7 } };
  const project = { checks: ["b"], loop: { reviews: 0 } };
  expect(load({ user, project })).toMatchObject({ timeout: 60_000, checks: ["b"], loop: { attempts: 7, reviews: 0 } });
});

test("an empty variable is unset", () => {
  expect(load({ env: { PAWL_MODEL: "" }, project: { model: "opus" } }).model).toBe("opus");
});

test("a file saved as UTF-16 with comments is read", () => {
  expect(load({ project: Buffer.from('\ufeff// ours\r\n{"maxCost": 2}', "utf16le") }).maxCost).toBe(2);
});

test.for([
  [{ project: { maxRuns: 1, cheks: ["make"] } }, 'pawl.json:3: Unrecognized key: "cheks"'],
  [{ user: { timeout: "soon" }, flags: { timeout: "1m" } }, "pawl/pawl.json:2: timeout: expected a duration"],
  [{ project: { checks: [" "] } }, "checks.0: expected some text"],
  [{ env: { PAWL_MAX_COST: "five" } }, 'PAWL_MAX_COST cannot be "five"'],
  [{ flags: { maxRuns: " " } }, '--max-runs cannot be " "'],
  [{ flags: { maxCost: "Infinity" } }, "--max-cost cannot be"],
  [{ flags: { backend: "other" } }, "--backend cannot be"],
])("the mistake in %j is named with its source", ([sources, cause]) => {
  expect(() => load(sources)).toThrow(expect.objectContaining({ exit: 2, message: expect.stringContaining(cause) }));
});

test("the settings of flags alone hold no defaults", () => {
  expect(flagSettings({ maxDuration: "2h" })).toEqual({ maxDuration: 7_200_000 });
});
