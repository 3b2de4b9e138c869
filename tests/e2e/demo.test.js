import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/paths.js";
import { sandbox } from "../support/sandbox.js";

test("the demo refuses a false done, passes the retry, and takes a review from NAUGHTY to NICE", async () => {
  const world = sandbox({ git: false });
  const args = ["--import", "tsx", "examples/demo/main.js", "--no-build"];
  const { code, stdout, stderr } = await world.exec("node", args, { cwd: ROOT });

  expect(code, stdout + stderr).toBe(0);
  expect(stdout).toContain("The model is scripted");
  const printedByPrograms = stdout.match(/│.*/g).join("\n");
  expect(printedByPrograms).toMatch(/attempt 1 of 3 refused.*T1: done, checks passed.*NAUGHTY.*NICE.*\(round 1\)/s);
  expect(fs.readdirSync(path.join(world.base, "tmp")).filter((name) => name.startsWith("pawl-"))).toEqual([]);
});
