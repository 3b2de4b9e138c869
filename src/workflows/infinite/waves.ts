export type Count = number | "infinite";

const WIDEST = 5;
const FIRST_ENDLESS = 3;

/** How many outputs each wave makes: a count goes in fives, and an endless run grows from three to five. */
export function* waveSizes(count: Count): Generator<number> {
  if (count === "infinite") for (let size = FIRST_ENDLESS; ; size++) yield Math.min(size, WIDEST);
  else for (let left = count; left > 0; left -= WIDEST) yield Math.min(left, WIDEST);
}
