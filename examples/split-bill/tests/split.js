import assert from "node:assert/strict";
import { split } from "../src/split.js";

assert.deepEqual(split(900, 3), [300, 300, 300]);

const shares = split(1000, 3);
const total = shares.reduce((sum, share) => sum + share);
assert.ok(shares.every(Number.isInteger), `shares must be whole cents, but are ${shares.join(", ")}`);
assert.equal(total, 1000, `shares must add up to 1000, but add up to ${total}`);
