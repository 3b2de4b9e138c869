import path from "node:path";
import { describe, expect, test } from "vitest";
import { PLUGIN } from "../support/paths.js";
import { sandbox } from "../support/sandbox.js";

// The commands here are data for the hook, and are never run.
const DESTRUCTIVE = "git reset --hard";

function hooked(options) {
  const world = sandbox(options);
  const send = (input, env) => world.exec(process.execPath, [path.join(PLUGIN, "scripts", "hook.cjs")], { input, env });
  const fire = (name, fields, env) =>
    send(JSON.stringify({ hook_event_name: name, session_id: "s", cwd: world.dir, ...fields }), env);
  return Object.assign(world, {
    send,
    fire,
    bash: (command, env) => fire("PreToolUse", { tool_name: "Bash", tool_input: { command, description: "Why" } }, env),
    strayNote: (fields, env) =>
      fire(
        "PreToolUse",
        { tool_name: "Write", tool_input: { file_path: world.path("NOTES.md"), content: "x" }, ...fields },
        env,
      ),
  });
}

const SILENT = { code: 0, stdout: "", stderr: "" };

describe("Claude Code's protocol", () => {
  test("nothing to say is no output, and a block is exit 2 on stderr", async () => {
    const world = hooked();
    expect(await world.bash("ls -la")).toMatchObject(SILENT);
    expect(await world.bash(DESTRUCTIVE)).toMatchObject({
      code: 2,
      stdout: "",
      stderr: expect.stringContaining("pre:bash:destructive"),
    });
  });

  test("a warning is context for the model: once among parallel calls, and again for a subagent or after compaction", async () => {
    const world = hooked();
    const said = (await Promise.all([1, 2, 3].map(() => world.strayNote()))).filter(({ stdout }) => stdout);
    expect(said.map(({ json }) => json)).toEqual([
      { hookSpecificOutput: { hookEventName: "PreToolUse", additionalContext: expect.stringContaining("NOTES.md") } },
    ]);
    expect((await world.strayNote({ agent_id: "a1" })).stdout).toContain("NOTES.md");
    await world.fire("SessionStart", { source: "compact" });
    expect((await world.strayNote()).stdout).toContain("NOTES.md");
  });

  test("a rewrite keeps the rest of the input and grants no permission", async () => {
    const { json } = await hooked({ files: { "package.json": { scripts: { dev: "vite" } } } }).bash("npm run dev");
    expect(json.hookSpecificOutput.updatedInput).toMatchObject({
      description: "Why",
      command: expect.stringContaining("npm run dev"),
    });
    expect(json.hookSpecificOutput).not.toHaveProperty("permissionDecision");
  });

  test("a call that cannot be read is never let by in silence", async () => {
    const world = hooked();
    expect((await world.bash(42)).json.hookSpecificOutput.additionalContext).toContain("No hook has judged");
    expect(await world.send("{")).toMatchObject({ code: 1, stderr: expect.stringContaining("not JSON") });
  });

  test("a guard still blocks where no state can be written, and a warning is still given", async () => {
    const world = hooked();
    const env = { PAWL_HOME: world.path("README.md") };
    expect((await world.bash(DESTRUCTIVE, env)).code).toBe(2);
    expect((await world.strayNote({}, env)).json.hookSpecificOutput.additionalContext).toContain("NOTES.md");
  });

  test("a payload of many megabytes is read whole", async () => {
    const tool_input = { description: "x".repeat(20_000_000), command: DESTRUCTIVE };
    expect((await hooked().fire("PreToolUse", { tool_name: "Bash", tool_input })).code).toBe(2);
  });
});

describe("choosing hooks", () => {
  const idsOn = async (world, env) =>
    (await world.pawl("hooks", "--json", { env })).json.hooks.flatMap(({ id, on }) => (on ? id : []));
  const [GUARD, STANDARD, STRICT, OPT_IN] = [
    "pre:bash:destructive",
    "post:edit:format",
    "post:edit:todo",
    "pre:security-monitor",
  ];

  test.each([
    ["by default", {}, {}, [GUARD, STANDARD]],
    ["by profile", { PAWL_HOOK_PROFILE: "Strict" }, {}, [GUARD, STANDARD, STRICT]],
    [
      "by the other bundle's variables",
      { ECC_HOOK_PROFILE: "strict", ECC_DISABLED_HOOKS: `x, ${STANDARD}` },
      {},
      [GUARD, STRICT],
    ],
    ["with ours winning", { PAWL_HOOK_PROFILE: "minimal", ECC_HOOK_PROFILE: "strict" }, { profile: "strict" }, [GUARD]],
    ["by settings", {}, { disabled: [GUARD], enabled: [OPT_IN] }, [STANDARD, OPT_IN]],
    ["inside an agent call", { PAWL_AGENT: "write", PAWL_HOOK_PROFILE: "strict" }, {}, [GUARD]],
  ])("%s", async (_, env, hooks, expected) => {
    const on = await idsOn(hooked({ files: { "pawl.json": { hooks } }, git: false }), env);
    expect([GUARD, STANDARD, STRICT, OPT_IN].filter((id) => on.includes(id))).toEqual(expected);
  });

  test("a mistake in the settings is told to the user, and turns no guard off", async () => {
    const world = hooked({ files: { "pawl.json": '{"hooks": {"profile": "off"}}' } });
    expect((await world.bash("ls", { PAWL_DISABLED_HOOKS: "pre:bash:typo" })).json.systemMessage).toMatch(
      /pawl\.json:1[\s\S]*typo/,
    );
    expect((await world.bash(DESTRUCTIVE)).code).toBe(2);
  });

  test("`pawl hooks explain` says what would happen", async () => {
    const world = hooked();
    const explain = (command) => world.pawl("hooks", "explain", command, "--json");
    const [blocked, passed] = [await explain(DESTRUCTIVE), await explain(`echo "${DESTRUCTIVE}"`)];
    expect([blocked.code, blocked.json.outcome, passed.code, passed.json.outcome]).toEqual([1, "block", 0, "pass"]);
  });
});
