import fs from "node:fs";
import path from "node:path";
import { expect, test, vi } from "vitest";
import { consult } from "../../../src/hooks/dispatch.ts";
import { statePath } from "../../../src/platform/state.ts";
import { SECRET, sessionWorld } from "./transcripts.js";

const from = async (id, event) => (await consult(event)).find((finding) => finding.id === id);

const URL = "https://github.com/acme/shop/pull/12";

test.each([
  ["git push && gh pr create --fill", `Creating…\r\n${URL}\r\n`, "gh pr review 12 --repo acme/shop"],
  ["gh pr create", "https://git.example.com/a/b/pull/3", "gh pr review 3 --repo git.example.com/a/b"],
  ["echo 'gh pr create'", URL, undefined],
  ["gh pr view 12", URL, undefined],
  ["gh pr create", `failed, see ${URL} first`, undefined],
])("after %j with output %j, the review command is %j", async (command, output, review) => {
  const said = await from("post:bash:pr-logger", sessionWorld().ran(command, output));
  expect(said?.text.match(/gh pr review.*/)[0]).toBe(review);
});

test.each([
  [
    "pnpm -F web build",
    "a.ts(1,2): error TS2322: no\na.ts(1,2): error TS2322: no",
    true,
    "failed: 1 error, 0 warnings",
  ],
  [
    "cargo build",
    "\x1b[33mwarning\x1b[0m: unused\nwarning: `a` generated 1 warning",
    false,
    "passed: 0 errors, 1 warning",
  ],
  ["go build ./... | tail", "./a.go:3:1: undefined: x", false, "printed errors: 1 error"],
  ["make -j4", "Killed", true, "> Killed"],
  ["npm run build", `error: bad token ${SECRET}`, true, "ghp_…"],
  ["npm run build", "built error-page.js, 0 errors", false, undefined],
  ["npm run rebuild-index", "error: x", true, undefined],
  ["grep 'npm run build' log", "error: x", false, undefined],
])("the digest of %j with output %j", async (command, output, failed, part) => {
  const said = await from("post:bash:build-analysis", sessionWorld().ran(command, output, { failed }));
  expect(said?.text).toEqual(part && expect.stringContaining(part));
});

function monitored() {
  const world = sessionWorld({ profile: "minimal" });
  vi.stubEnv("PAWL_ENABLED_HOOKS", "pre:security-monitor");
  const written = (added) =>
    world.event("pre:file", { how: "write", file: path.join(world.root, "a.js"), added, removed: "" });
  return { ...world, written, judge: (event) => from("pre:security-monitor", event) };
}

test("the monitor blocks a secret in a command or a file, and logs only its preview", async () => {
  const world = monitored();
  for (const event of [world.bash(`deploy --token ${SECRET}`), world.written(`const a = "${SECRET}";`)]) {
    const said = await world.judge(event);
    expect(said.kind).toBe("block");
    expect(JSON.stringify(said) + world.stored()).not.toContain(SECRET.slice(0, 8));
  }
  expect(world.stored().match(/"decision":"block"/g)).toHaveLength(2);
  expect(await world.judge(world.bash('deploy --token "$TOKEN"'))).toBeUndefined();
});

test("an accepted fingerprint passes, but not by settings that cannot be read", async () => {
  const world = monitored();
  const event = world.written(SECRET);
  const [, fingerprint] = /fingerprint (\w+)/.exec((await world.judge(event)).reason);
  const settings = JSON.stringify({ secrets: { accepted: [{ fingerprint, reason: "revoked" }] } });
  world.write("pawl.json", settings);
  expect(await world.judge(event)).toBeUndefined();
  world.write("pawl.json", settings.slice(0, -1));
  expect((await world.judge(event)).kind).toBe("block");
});

test("a full audit log is set aside, and one that cannot be written does not lift a block", async () => {
  const world = monitored();
  const log = statePath(world.root, "audit.jsonl");
  await world.judge(world.written(SECRET));
  fs.appendFileSync(log, " ".repeat(1 << 20));
  await world.judge(world.written(SECRET));
  expect(fs.statSync(log).size).toBeLessThan(1000);
  fs.rmSync(log);
  fs.mkdirSync(log);
  expect((await world.judge(world.written(SECRET))).kind).toBe("block");
});

test.runIf(process.platform === "linux")(
  "a notification gets its text as an argument, and is not waited for",
  async () => {
    const world = sessionWorld();
    const script =
      '#!/bin/sh\nfor i in $(seq 600); do [ -e "$0.go" ] && break; sleep 0.1; done\nprintf "%s\\n" "$@" > "$0.args"\n';
    const program = world.write("bin/notify-send", script);
    fs.chmodSync(program, 0o755);
    vi.stubEnv("PATH", `${path.dirname(program)}:/usr/bin:/bin`);
    vi.stubEnv("DISPLAY", ":test");
    vi.stubEnv("PAWL_DISABLED_HOOKS", undefined);
    await world.conversation().stop({ lastMessage: `-u "it's" $(id) <b> ${SECRET}` });
    expect(fs.existsSync(`${program}.args`)).toBe(false);
    world.write("bin/notify-send.go", "");
    await expect
      .poll(() => fs.readFileSync(`${program}.args`, "utf8"), { timeout: 30_000 })
      .toContain(`--\nClaude Code: my project\n-u "it's" $(id) &lt;b&gt; ghp_…\n`);
  },
);
