import assert from "node:assert/strict";
import { test } from "node:test";
import { words } from "./words.js";

test("any run of white space parts two words", () => assert.deepEqual(words(" a \n b "), ["a", "b"]));
