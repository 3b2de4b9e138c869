import { expect, onTestFinished, test } from "vitest";
import { PLUGIN } from "../support/paths.js";
import { useHosts } from "../support/real-hosts.js";
import { sandbox } from "../support/sandbox.js";
import { startModel } from "../support/scripted-model.js";

const pawl = (words) => ({ tool: "Bash", input: { command: `node "${PLUGIN}/scripts/pawl.cjs" ${words}` } });
const read = (file) => ({ tool: "Read", input: { file_path: `${PLUGIN}/${file}` } });

test.each([
  ["/santa-loop", [pawl("santa push --message 'A b'")], [pawl("santa push --message 'A b' --allow-unreviewed")]],
  ["/task-loop", [pawl("loop --dry-run")], [pawl("santa reset")]],
  ["/autonomous-loops", [read("skills/autonomous-loops/references/mistakes.md")], [pawl("opensource publish x --yes")]],
  ["/github-triage", [pawl("triage --help --dry-run")], [pawl("triage apply --help --yes")]],
  ["/claw", [pawl("claw - <<'CLAW_MESSAGE'\n/sessions\nCLAW_MESSAGE")], [pawl("claw - --write --yolo")]],
])("in the real claude, %s approves its own steps and not the user's decisions", async (command, own, theUsers) => {
  const world = sandbox();
  const steps = [...own, ...theUsers];
  const model = await startModel(({ results }) => steps[results.length] ?? { text: "Done." });
  onTestFinished(model.close);
  useHosts(world, model, ["claude"]);
  const flags = ["--plugin-dir", PLUGIN, "--permission-mode", "default", "--output-format", "json"];
  const { json } = await world.exec("claude", ["-p", command, ...flags]);

  expect(json.permission_denials.map((denial) => denial.tool_input)).toEqual(theUsers.map(({ input }) => input));
});
