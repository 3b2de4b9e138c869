import { expect, test } from "vitest";
import { prepareLoop } from "../../../src/workflows/task-loop/input.ts";
import { sandbox } from "../../support/sandbox.js";

test("a task file that its code page has broken is refused with that cause", async () => {
  const shiftJis = Buffer.from('{"tasks": [{"id": "T1", "title": "\x95\x5c\x8e\xa6"}]}', "latin1");
  const { dir } = sandbox({ git: false, files: { "to-do.json": shiftJis } });
  await expect(prepareLoop({ file: "to-do.json" }, dir, dir)).rejects.toThrow(/not valid JSON.*not UTF-8/);
});
