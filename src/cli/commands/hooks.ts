import type { Command } from "commander";
import { consult, type Finding } from "../../hooks/dispatch.ts";
import { selectHooks } from "../../hooks/selection.ts";
import { Exit } from "../../platform/errors.ts";
import { projectRoot } from "../../platform/places.ts";
import { type JsonFlag, jsonFlag } from "../flags.ts";
import { print, printJson, table, tell } from "../terminal.ts";
import { addRecordCommands } from "./hooks-records.ts";

export function register(program: Command): void {
  const hooks = program.command("hooks").description("see which hooks are on, and what they would do");
  hooks
    .command("list", { isDefault: true })
    .description("list every hook, whether it is on here, and why")
    .addOption(jsonFlag())
    .action(list);
  hooks
    .command("explain")
    .description("show what the hooks would do about a shell command, without running it; exit 1 is a block")
    .argument("<command>", "the command line, quoted as one argument")
    .addOption(jsonFlag())
    .action(explain);
  addRecordCommands(hooks);
}

async function list({ json }: JsonFlag): Promise<void> {
  const { hooks, ...selection } = await selectHooks(projectRoot(process.cwd()));
  const rows = hooks.map(({ hook: { id, on: events, from, summary }, on, why }) => ({
    id,
    on,
    why,
    from,
    events,
    summary,
  }));
  for (const problem of selection.problems) tell(problem, "warning");
  if (json) return printJson({ ...selection, hooks: rows });
  print(`Profile: ${selection.profile} (${selection.chosenBy})\n`);
  print(table([["HOOK", "STATE", "WHY"], ...rows.map(({ id, on, why }) => [id, on ? "on" : "off", why])]));
}

async function explain(command: string, { json }: JsonFlag): Promise<void> {
  const cwd = process.cwd();
  const origin = { host: "claude", session: "", cwd, root: projectRoot(cwd) } as const;
  const findings = await consult({ ...origin, name: "pre:bash", command, background: false }, { dryRun: true });
  const outcome =
    (["block", "rewrite", "warn"] as const).find((kind) => findings.some((one) => one.kind === kind)) ?? "pass";
  if (outcome === "block") process.exitCode = Exit.refused;
  if (json) return printJson({ outcome, findings });
  for (const finding of findings) print(`${finding.id} ${describe(finding).replaceAll("\n", "\n  ")}`);
  if (outcome === "pass") print("No hook objects. Your own permission rules still apply.");
}

function describe(finding: Finding): string {
  switch (finding.kind) {
    case "block":
      return `blocks it:\n${finding.reason}\n${finding.instead}`;
    case "rewrite":
      return `runs this instead${finding.background ? ", in the background" : ""}:\n${finding.command}\n${finding.text}`;
    case "warn":
      return `warns:\n${finding.text}`;
    case "notice":
      return `tells you:\n${finding.text}`;
  }
}
