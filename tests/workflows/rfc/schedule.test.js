import { setImmediate as tick } from "node:timers/promises";
import fc from "fast-check";
import { expect, test } from "vitest";
import { schedule } from "../../../src/workflows/rfc/schedule.ts";

const graphs = fc
  .array(
    fc.record({ picks: fc.array(fc.nat(), { maxLength: 3 }), ticks: fc.nat(4), fails: fc.nat(5).map((n) => n === 5) }),
    { maxLength: 20 },
  )
  .map((nodes) =>
    nodes
      .map(({ picks, ...node }, nth) => ({
        ...node,
        id: `n${nth}`,
        deps: nth ? picks.map((pick) => `n${pick % nth}`) : [],
      }))
      .reverse(),
  );

const node = (id, ...deps) => ({ id, deps });
const weigh = () => 1;
const LANDED = { kind: "landed" };

test("in any graph a node runs once, after its dependencies, within the slots, unless a failure blocks it", () =>
  fc.assert(
    fc.asyncProperty(graphs, fc.integer({ min: 1, max: 4 }), async (nodes, slots) => {
      const [started, landed] = [[], new Set()];
      let busy = 0;
      const ends = await schedule(nodes, { slots, weigh }, async ({ id, deps, ticks, fails }, turn) => {
        await turn(async () => {
          started.push(id);
          expect(deps.filter((dep) => !landed.has(dep))).toEqual([]);
          expect(++busy).toBeLessThanOrEqual(slots);
          for (let nth = 0; nth < ticks; nth++) await tick();
          busy--;
        });
        if (!fails) landed.add(id);
        return { kind: fails ? "failed" : "landed" };
      });
      for (const { id, deps } of nodes) {
        const free = deps.every((dep) => landed.has(dep));
        expect(started.filter((each) => each === id)).toHaveLength(free ? 1 : 0);
        expect(ends.get(id).kind === "blocked").toBe(!free);
        for (const blocker of ends.get(id).by ?? []) expect(ends.get(blocker).kind).toBe("failed");
      }
    }),
  ));

test("the longest remaining path goes first", async () => {
  const order = [];
  const nodes = [node("leaf"), node("head"), node("middle", "head"), node("tail", "middle")];
  await schedule(nodes, { slots: 1, weigh }, ({ id }, turn) => turn(async () => order.push(id) && LANDED));
  expect(order.slice(0, 2)).toEqual(["head", "middle"]);
});

test("a node does not wait for the rest of its layer", async () => {
  let release;
  const slow = new Promise((resolve) => {
    release = resolve;
  });
  const work = ({ id }, turn) =>
    turn(async () => {
      if (id === "slow") await slow;
      if (id === "next") release();
      return LANDED;
    });
  const ends = await schedule([node("slow"), node("quick"), node("next", "quick")], { slots: 2, weigh }, work);
  expect([...ends.keys()][0]).toBe("quick");
  expect(ends.size).toBe(3);
});

test("after an error nothing starts, and what is under way finishes", async () => {
  const finished = [];
  const work = ({ id }, turn) =>
    turn(async () => {
      if (id === "a") throw new Error("Out of money");
      await tick();
      finished.push(id);
      return LANDED;
    });
  await expect(schedule([node("a"), node("b"), node("c")], { slots: 2, weigh }, work)).rejects.toThrow("Out of money");
  expect(finished).toEqual(["b"]);
});
