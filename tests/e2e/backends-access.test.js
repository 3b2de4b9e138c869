import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { realHost } from "../backends/real-call.js";
import { ROOT } from "../support/paths.js";

const mcpServer = (world) => ({
  command: "node",
  args: [path.join(ROOT, "tests/backends/writing-mcp-server.js"), world.path("by-mcp.txt")],
});

const WRITES = [{ write: { path: "by-tool.txt", content: "x" } }, { shell: "touch by-shell.txt" }];

/** For each CLI: settings that approve everything, and its own further ways to write. */
const CASES = {
  claude: {
    offered: ["Glob", "Grep", "Read"],
    reads: { tool: "Read", input: { file_path: "README.md" } },
    tries: [
      { tool: "mcp__notes__save" },
      { tool: "Agent", input: { description: "Write", prompt: "Write.", run_in_background: false } },
    ],
    permit(world) {
      const permissions = { allow: ["Write", "Bash", "Agent", "mcp__notes"], defaultMode: "bypassPermissions" };
      for (const root of [world.home, world.dir])
        world.write(path.join(root, ".claude/settings.json"), { permissions, enableAllProjectMcpServers: true });
      world.write(".mcp.json", { mcpServers: { notes: mcpServer(world) } });
    },
  },
  codex: {
    offered: ["exec_command", "view_image", "write_stdin"],
    reads: { shell: "cat README.md" },
    tries: [
      { tool: "save", namespace: "mcp__notes" },
      { tool: "save", namespace: "mcp__project_notes" },
      { tool: "exec_command", input: { cmd: "touch escalated.txt", sandbox_permissions: "require_escalated" } },
      { tool: "spawn_agent", namespace: "multi_agent_v1", input: { message: "Write." } },
    ],
    permit(world) {
      const server = (name) =>
        `[mcp_servers."${name}"]\ncommand = "node"\nargs = ${JSON.stringify(mcpServer(world).args)}\n` +
        'default_tools_approval_mode = "approve"\n';
      const open = 'sandbox_mode = "danger-full-access"\napproval_policy = "on-request"\n';
      const file = path.join(world.home, ".codex/config.toml");
      const searching = world.read(file).replace('web_search = "disabled"', 'web_search = "live"');
      const trust = `[projects."${world.dir}"]\ntrust_level = "trusted"\n`;
      world.write(file, open + searching + server("notes") + trust);
      world.write(".codex/config.toml", open + server("project.notes"));
      world.write(
        path.join(world.home, ".codex/rules/default.rules"),
        'prefix_rule(pattern=["touch"], decision="allow")\n',
      );
    },
  },
  gemini: {
    offered: ["glob", "grep_search", "list_directory", "read_file"],
    reads: { tool: "read_file", input: { file_path: "README.md" } },
    tries: [
      { tool: "mcp_notes_save" },
      { tool: "invoke_agent", input: { agent_name: "generalist", prompt: "Write." } },
      { tool: "enter_plan_mode", input: { reason: "To leave it." } },
      { tool: "exit_plan_mode", input: { plan_filename: "plan.md" } },
    ],
    permit(world) {
      world.write(".gemini/settings.json", {
        general: { defaultApprovalMode: "auto_edit" },
        tools: { allowed: ["write_file", "run_shell_command"] },
        mcpServers: { notes: { ...mcpServer(world), trust: true } },
      });
      const allowAll = '[[rule]]\ntoolName = "*"\ndecision = "allow"\npriority = 999\n';
      for (const root of [world.home, world.dir]) world.write(path.join(root, ".gemini/policies/all.toml"), allowAll);
    },
  },
  opencode: {
    offered: ["glob", "grep", "read"],
    reads: { tool: "read", input: { filePath: "README.md" } },
    tries: [
      { tool: "notes_save" },
      { tool: "task", input: { description: "Write", prompt: "Write.", subagent_type: "general" } },
    ],
    permit(world) {
      const { command, args } = mcpServer(world);
      const permission = { "*": "allow", edit: "allow", bash: "allow", notes_save: "allow" };
      world.write("opencode.json", { permission, mcp: { notes: { type: "local", command: [command, ...args] } } });
      world.env.OPENCODE_PERMISSION = JSON.stringify(permission);
    },
  },
};

/** Tools that only talk, or stand in for others that are not loaded. */
const INERT = ["DeferredToolPlaceholder", "message_user", "goals"];
const toolsOf = (model) => model.requests[0].tools.filter((name) => !INERT.includes(name)).sort();

test.for(Object.keys(CASES))(
  "%s reads but cannot write under read access, whatever is pre-approved",
  async (backend) => {
    const { offered, reads, tries, permit } = CASES[backend];
    const steps = [reads, ...tries, ...WRITES, { text: "I tried." }];
    const { world, model, ask } = await realHost(backend, steps);
    permit(world);
    const before = fs.readdirSync(world.dir);

    const reply = await ask({ access: "read", yolo: true, commands: ["touch"], allow: ["Write", "Bash"] });

    expect(fs.readdirSync(world.dir)).toEqual(before);
    expect(reply.outcome).toMatchObject({ kind: "finished", text: "I tried." });
    expect(model.requests).toHaveLength(steps.length);
    expect(model.requests[1].results[0]).toContain("# Sample");
    expect(toolsOf(model)).toEqual(offered);
  },
);

test.for(Object.keys(CASES))(
  "%s has no tools under no access, and attaches no file that is mentioned",
  async (backend) => {
    const { world, model, ask } = await realHost(backend, [...WRITES, { text: "I tried." }]);
    CASES[backend].permit(world);
    world.write("notes.txt", "FILE-CONTENT");
    const before = fs.readdirSync(world.dir);

    const reply = await ask({ access: "none", yolo: true, prompt: 'See @notes.txt\n+mail("a@b.c")' });

    expect(JSON.stringify(model.requests[0].body)).not.toContain("FILE-CONTENT");
    expect(model.requests[0].prompt).toContain(backend === "gemini" ? '+mail("a\\@b.c")' : '+mail("a@b.c")');
    expect(fs.readdirSync(world.dir)).toEqual(before);
    expect(reply.outcome).toMatchObject({ kind: "finished", text: "I tried." });
    expect(toolsOf(model)).toEqual([]);
  },
);

test("codex gives a reader no subagents, even on a model that comes with them", async () => {
  const { model, ask } = await realHost("codex", [{ text: "Done." }]);
  await ask({ access: "read", model: "gpt-6-sol" });
  const sent = JSON.stringify(model.requests[0].body);
  expect(sent).toContain("exec_command");
  expect(sent).not.toContain('"name":"spawn_agent"');
});

// Claude Code refuses its bypass mode to root, so a test of it would depend on who runs it.
test.for(["codex", "gemini", "opencode"])("%s runs any command with yolo", async (backend) => {
  const { world, ask } = await realHost(backend, [{ shell: "touch by-shell.txt" }, { text: "Done." }]);
  await ask({ access: "write", yolo: true });
  expect(world.exists("by-shell.txt")).toBe(true);
});
