import fc from "fast-check";
import { expect, test } from "vitest";
import { COOLDOWN_MS, cooldownLeft, FRESH, nextMove } from "../../../src/hooks/work/machine.ts";

const names = fc.subarray(["a", "b", "c"]);
const unfinished = fc.record({ reached: names, open: fc.constant(["T1"]), blocked: names, failing: names });
const standing = fc.record({ reached: names, open: names, blocked: names, failing: names });

function play(standings, cap) {
  let tally = FRESH;
  for (let stop = 0; stop < 1000; stop++) {
    const last = standings[stop % standings.length];
    const move = nextMove(tally, last, cap, stop);
    if (move.kind !== "continue") return { move, last, continuations: stop };
    tally = move.tally;
  }
  throw new Error("It never ended.");
}

test("whatever the agent does, it ends within the cap and within five continuations of each gain", () => {
  const standings = fc.array(fc.oneof(standing, unfinished), { minLength: 1 });
  fc.assert(
    fc.property(standings, fc.integer({ min: 1, max: 60 }), (all, cap) => {
      const { move, last, continuations } = play(all, cap);
      const gains = new Set(all.flatMap(({ reached }) => reached)).size;
      expect(continuations).toBeLessThanOrEqual(Math.min(cap, 5 * (gains + 1)));
      expect(move.kind === "finished").toBe([...last.open, ...last.blocked, ...last.failing].length === 0);
    }),
  );
});

test("steady progress goes on to the cap, and ticking one task on and off does not", () => {
  const at = (reached) => ({ reached, open: ["T1"], blocked: [], failing: [] });
  const steady = Array.from({ length: 40 }, (_, nth) => at([`${nth}`]));
  expect(play(steady, 30)).toMatchObject({ move: { why: "cap" }, continuations: 30 });
  expect(play([at(["a"]), at([])], 30)).toMatchObject({ move: { why: "stalled" }, continuations: 5 });
});

test.each([
  [10_500, COOLDOWN_MS - 500],
  [99_000, 0],
  [0, COOLDOWN_MS],
])("at %i, a continuation at 10000 leaves %i ms of cooldown", (now, left) => {
  expect(cooldownLeft({ ...FRESH, lastAt: 10_000 }, now)).toBe(left);
});
