import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { beforeEach, expect, test, vi } from "vitest";
import { replyStream } from "../../../src/cli/claw/reply-stream.ts";
import { encodeText } from "../../../src/platform/text.ts";
import { runCommand } from "../../../src/workflows/claw/commands.ts";
import { compact, isNearLimit } from "../../../src/workflows/claw/compact.ts";
import { appendExchange, readSession, sessionFile } from "../../../src/workflows/claw/store.ts";
import { parseTranscript, renderTranscript, storable } from "../../../src/workflows/claw/transcript.ts";
import { sandbox } from "../../support/sandbox.js";

let world;
beforeEach(() => {
  world = sandbox({ git: false });
  vi.stubEnv("HOME", world.home);
  return () => vi.unstubAllEnvs();
});

const turn = (text, role = "User") => ({ at: "t", role, text });
const add = (message, answer = "ok") => appendExchange("s", turn(message), turn(answer, "Assistant"));
const texts = (name = "s") => readSession(name).turns.map(({ text }) => text);
const command = (name, argument = "") => runCommand({ session: "s", cwd: world.dir }, name, argument);
const madeOf = (...pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 20 }).map((all) => all.join(""));
function archives() {
  const folder = path.join(world.home, ".claude/claw/archive");
  return fs.readdirSync(folder).map((name) => fs.readFileSync(path.join(folder, name), "utf8"));
}

test("text that looks like a marker comes back as it went in", () => {
  const text = madeOf("### [t] User", "\n", "\r", "\\", "---", "<!-- pawl claw 2 -->", " ", "é", "\u2028", "\0", "```");
  fc.assert(
    fc.property(text, fc.array(text), (notes, all) => {
      const read = parseTranscript(renderTranscript({ notes, turns: all.map((each) => turn(each)) }));
      expect(read).toEqual({ notes: storable(notes), turns: all.map((each) => turn(storable(each))) });
    }),
    { numRuns: 500 },
  );
});

test("the older tool's file opens whole and is archived before it is converted", async () => {
  const old = "Notes\n---\n### [1] User\nhi\n---\n### [2] Assistant\na\n---\nb\n### [3] User\nc\n---\n";
  world.write(sessionFile("s"), old);
  await add("next");
  expect(texts()).toEqual(["hi", "a\n---\nb\n### [3] User\nc", "next", "ok"]);
  expect(archives()).toEqual([old]);
  expect(fs.statSync(sessionFile("s")).mode & 0o777).toBe(0o600);
});

test.each(["utf-8", "utf-16le", "utf-16be", "windows-1252"])("a hand edit in %s loses nothing", async (encoding) => {
  const text = renderTranscript({ notes: "", turns: [turn("café")] }).replaceAll("\n", "\r\n");
  world.write(sessionFile("s"), encodeText({ text, encoding, bom: encoding !== "windows-1252" }));
  await add("日本");
  expect(texts()).toEqual(["café", "日本", "ok"]);
});

test("a newer format is not touched", async () => {
  world.write(sessionFile("s"), "<!-- pawl claw 2 -->\n");
  await expect(command("clear")).rejects.toThrow("newer Pawl");
});

test.each(["../x", "a/b", "a\\b", "..", "", "/tmp/x", "x".repeat(65)])("%j names no session", (name) => {
  expect(() => sessionFile(name)).toThrow("cannot name");
});

test.each([
  ["clear", ""],
  ["compact", "2"],
])("/%s keeps the original", async (name, argument) => {
  await add("one");
  await add("two");
  const before = world.read(sessionFile("s"));
  await command(name, argument);
  expect(texts()).not.toContain("one");
  expect(archives()).toEqual([before]);
});

test.each([
  ["branch", "s"],
  ["export", "README.md"],
])("/%s overwrites nothing", async (name, argument) => {
  await add("one");
  await expect(command(name, argument)).rejects.toThrow("already exists");
});

test("a second /compact adds to the outline of the first, and one with nothing to drop changes nothing", async () => {
  for (const message of ["one", "two", "three"]) await add(message);
  await command("compact", "4");
  await command("compact", "2");
  expect(texts()).toEqual([expect.stringMatching(/:\n\n- one\n- two$/), "three", "ok"]);
  const before = readSession("s");
  await command("compact", "2");
  expect(readSession("s")).toEqual(before);
});

test("compacting gets under the limit however large a turn or the notes are", () => {
  const huge = "x".repeat(400_000);
  const rest = compact({ notes: huge, turns: [turn(huge), turn("last")] });
  expect(isNearLimit(rest)).toBe(false);
  expect(rest.turns.at(-1).text).toBe("last");
});

test("an escape is dropped wherever the chunks divide it", () => {
  const text = "a\x1b[2Jb\x1b]0;title\x07c😀";
  for (let cut = 0; cut < text.length; cut++) {
    const written = [];
    const stream = replyStream((piece) => written.push(Buffer.from(piece)));
    for (const chunk of [text.slice(0, cut), text.slice(cut)]) stream.add(chunk);
    expect(Buffer.concat(written).toString()).toBe("abc😀");
  }
});

test("/export reads ~ as the home folder", async () => {
  await add("one");
  await command("export", "~/talk.txt");
  expect(world.read(path.join(world.home, "talk.txt"))).toContain("one");
});
