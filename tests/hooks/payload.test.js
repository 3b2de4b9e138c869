import fs from "node:fs";
import path from "node:path";
import { expect, test, vi } from "vitest";
import { dispatch } from "../../src/hooks/dispatch.ts";
import { eventOf } from "../../src/hosts/claude/payload.ts";
import { hookWorld } from "../support/hook-events.js";
import { ROOT } from "../support/paths.js";

// The commands here are data, and are never run.

function claude(options) {
  const world = hookWorld({ files: { "dist/a.js": "" }, ...options });
  const event = (hook_event_name, fields) => eventOf({ hook_event_name, session_id: "s", cwd: world.root, ...fields });
  const call = (tool_name, command, fields) =>
    dispatch(event("PreToolUse", { tool_name, tool_input: { command }, ...fields }));
  return { ...world, event, call };
}

test.each(["Bash", "PowerShell", "Monitor"])("a command of the %s tool is guarded", async (tool) => {
  const { hooks } = JSON.parse(fs.readFileSync(path.join(ROOT, "hooks/hooks.json"), "utf8"));
  expect(hooks.PreToolUse.filter(({ matcher }) => matcher.split("|").includes(tool))).toHaveLength(1);
  expect((await claude().call(tool, "git reset --hard")).block).toContain("hard reset");
});

test.each([
  "Remove-Item -Recurse -Force .\\.git",
  'Remove-Item "$env:USERPROFILE\\*" -Recurse',
  "git fetch; if ($?) { git reset --hard origin/main }",
  "$env:HUSKY = '0'; git commit -m x",
  "$out = git clean -fd",
  "& 'C:\\Program Files\\Git\\cmd\\git.exe' push `\n  --force",
])("PowerShell's %j is blocked", async (command) => {
  expect(await claude({ profile: "minimal" }).call("PowerShell", command)).toHaveProperty("block");
});

test.each([
  "Remove-Item -Recurse -Force .\\dist\\",
  "Set-Location -Path dist; Remove-Item -Recurse *",
  "git commit -m @'\ndocs: don't\ngit reset --hard\n'@",
  'git commit -m "say `"; git reset --hard`""',
  "$name = 'git reset --hard'; Write-Host $name # don't",
  "Get-ChildItem | Where-Object { $_.Length -gt 0 }",
  "try { git add . } catch { exit 1 }",
])("PowerShell's %j passes", async (command) => {
  expect(await claude({ profile: "minimal" }).call("PowerShell", command)).toEqual({});
});

test("a dev server gets no tmux line in PowerShell, and is left alone under Monitor", async () => {
  const { call, event } = claude();
  expect((await call("PowerShell", "npm run dev")).rewrite).toEqual({ command: "npm run dev", background: true });
  expect(await call("Monitor", "npm run dev")).toEqual({});
  expect(event("PreToolUse", { tool_name: "Monitor", tool_input: { ws: {} } })).toBeUndefined();
});

test("outside git, the project is still the one that was opened after the shell enters a folder", async () => {
  const { root, call } = claude();
  vi.stubEnv("CLAUDE_PROJECT_DIR", root);
  expect(await call("Bash", "rm -rf *", { cwd: path.join(root, "dist") })).toEqual({});
  expect(await call("Bash", "rm -rf ../*", { cwd: path.join(root, "dist") })).toHaveProperty("block");
});

test("a fork has its own history, a background subagent is a delegation, and a stop names what still runs", () => {
  const { event } = claude();
  expect(event("SessionStart", { source: "fork" }).source).toBe("resumed");
  const launched = { tool_input: { subagent_type: "pawl:oracle" }, tool_response: { status: "async_launched" } };
  expect(event("PostToolUse", { tool_name: "Agent", ...launched })).toMatchObject({ delegate: "oracle" });
  const background_tasks = [{ type: "shell", command: "vite" }, { type: "subagent" }];
  expect(event("Stop", { background_tasks }).background).toEqual([{ command: "vite" }, {}]);
});
