import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { acquireLock, holderOf } from "../../src/platform/lock.ts";
import { ROOT } from "../support/paths.js";
import { sandbox } from "../support/sandbox.js";

/** Runs a function in a process of its own, handing it `acquireLock` and `fs`. */
function contender(world, script) {
  const outfile = path.join(world.base, "lock.cjs");
  const entryPoints = [path.join(ROOT, "src/platform/lock.ts")];
  if (!fs.existsSync(outfile)) buildSync({ entryPoints, outfile, bundle: true, platform: "node" });
  return world.exec("node", ["-e", `(${script})(require(${JSON.stringify(outfile)}).acquireLock, require("fs"))`]);
}

test("processes that fight over a lock never hold it together", async () => {
  const world = sandbox({ git: false, files: { count: "0" } });
  const addTen = async (acquire, files) => {
    for (let added = 0; added < 10; ) {
      const lock = await acquire("lock", "adding");
      if (lock.heldBy) continue;
      const count = Number(files.readFileSync("count", "utf8"));
      await new Promise((resolve) => setTimeout(resolve, 3));
      files.writeFileSync("count", String(count + 1));
      lock.release();
      added++;
    }
  };
  await Promise.all(Array.from({ length: 6 }, () => contender(world, addTen)));
  expect(world.read("count")).toBe("60");
});

test("a live holder is named, and a killed one is taken over", async () => {
  const world = sandbox({ git: false });
  const holder = contender(world, async (acquire) => {
    await acquire("lock", "first");
    console.log("held");
    setInterval(() => {}, 1000);
  });
  await once(holder.child.stdout, "data");
  const folder = world.path("lock");
  expect(await acquireLock(folder, "second")).toMatchObject({ heldBy: { pid: holder.child.pid, label: "first" } });

  holder.child.kill("SIGKILL");
  await holder;
  const lock = await acquireLock(folder, "second");
  expect(holderOf(folder)).toMatchObject({ pid: process.pid, label: "second" });
  lock.release();
  expect(fs.readdirSync(folder)).toEqual([]);
});

test("neither a reused process id nor a stray file holds a lock", async () => {
  const world = sandbox({ git: false, files: { [`lock/${process.ppid}-earlier`]: "old", "lock/.DS_Store": "" } });
  expect(await acquireLock(world.path("lock"), "new")).toHaveProperty("release");
});
