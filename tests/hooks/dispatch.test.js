import { beforeEach, expect, test, vi } from "vitest";
import { dispatch } from "../../src/hooks/dispatch.ts";
import { HOOKS } from "../../src/hooks/table.ts";
import { sandbox } from "../support/sandbox.js";

vi.mock("../../src/hooks/table.ts", () => ({ HOOKS: [] }));

let event;
beforeEach(() => {
  const { home, dir } = sandbox({ git: false });
  for (const name of ["PAWL_HOME", "XDG_CONFIG_HOME"]) vi.stubEnv(name, home);
  event = { name: "pre:bash", host: "claude", session: "s", cwd: dir, root: dir, command: "ls", background: false };
  HOOKS.length = 0;
});

const add = (id, check, fields) =>
  HOOKS.push({ id, on: ["pre:bash"], from: "minimal", load: async () => ({ check }), ...fields });
const broken = () => Promise.reject(new Error("out of order"));

test("a failing hook is reported to the user, and the others still run", async () => {
  add("first", broken);
  add("second", () => ({ kind: "warn", text: "Careful" }));
  expect(await dispatch(event)).toEqual({
    notice: "[pawl first] failed: out of order",
    context: "[pawl second] Careful",
  });
});

test("a failing safety hook tells the model too, every time", async () => {
  add("guard", broken, { safety: true });
  for (const outcome of [await dispatch(event), await dispatch(event)])
    expect(outcome.context).toContain("out of order");
});

test("a warning that a block drowned out is still given later", async () => {
  add("adviser", () => ({ kind: "warn", text: "Careful" }));
  add("guard", ({ command }) => (command === "ls" ? { kind: "block", reason: "No.", instead: "Ask." } : undefined));
  expect(await dispatch(event)).toEqual({ block: "[pawl guard] Blocked: No.\nAsk." });
  expect((await dispatch({ ...event, command: "pwd" })).context).toContain("Careful");
});

test("a long warning is cut to fit the host, and does not crowd out a short one", async () => {
  add("long", () => ({ kind: "warn", text: "x".repeat(50_000) }));
  add("short", () => ({ kind: "warn", text: "Careful" }));
  const { context } = await dispatch(event);
  expect(context.length).toBeLessThan(10_000);
  expect(context).toContain("[pawl short] Careful");
});
