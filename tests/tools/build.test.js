import path from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/paths.js";
import { sandbox } from "../support/sandbox.js";

const TSX = path.join(ROOT, "node_modules/tsx/dist/cli.mjs");
const build = (world, ...flags) =>
  world.exec("node", [TSX, "tools/build.ts", "--out", world.dir, ...flags], { cwd: ROOT });

test("--check names the files that are edited or left over, and a build mends them", async () => {
  const world = sandbox({ git: false });
  expect((await build(world)).code).toBe(0);
  world.write("docs/cli.md", "Edited by hand.\n");
  world.write("scripts/old.cjs", "");

  const stale = await build(world, "--check");
  expect(stale.code).toBe(1);
  expect(stale.stderr).toContain("Stale: docs/cli.md, scripts/old.cjs\n");
  expect(world.read("docs/cli.md")).toBe("Edited by hand.\n");

  await build(world);
  expect((await build(world, "--check")).code).toBe(0);
  expect(world.read("docs/cli.md")).toContain("## pawl resume");
  expect(JSON.parse(world.read("pawl.schema.json")).properties.timeout).toMatchObject({
    type: "string",
    default: "30m",
  });
});

test("the bundle runs alone, credits its libraries and holds no trace of the machine that built it", async () => {
  const world = sandbox({ git: false });
  await build(world);
  const bundle = world.read("scripts/pawl.cjs");

  expect((await world.exec(world.path("scripts/pawl.cjs"), ["--help"])).code).toBe(0);
  expect(bundle).toContain("--- zod (MIT) ---");
  expect(bundle.includes(`${ROOT}/`)).toBe(false);
  expect(bundle.match(/^.*(\.pnpm\/|\.\.\/node_modules).*$/gm)).toBeNull();
  expect(new Set(bundle.match(/locales\/(?!index)\w+/g))).toEqual(new Set(["locales/en"]));
});
