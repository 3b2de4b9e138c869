import fs from "node:fs";
import path from "node:path";
import type { Command } from "commander";
import { TARGETS } from "../../catalog/manifests.ts";
import { prepareInstall } from "../../hosts/install/install.ts";
import { installsIn } from "../../hosts/install/record.ts";
import { siteOf } from "../../hosts/install/targets.ts";
import { badInput } from "../../platform/errors.ts";
import { projectRoot } from "../../platform/places.ts";
import { repeated } from "../flags.ts";
import { type SiteFlags, withSiteFlags } from "../install-flags.ts";
import { applyAndReport } from "../install-view.ts";
import { tell } from "../terminal.ts";

export function register(program: Command): void {
  withSiteFlags(program.command("install").description("install or upgrade Pawl in an agent CLI"))
    .option("--profile <name>", "minimal, core or full (default: as last time, else full)")
    .option("--with <module>", "add a module to the profile; repeatable", repeated)
    .action(install);
}

type InstallFlags = SiteFlags & { profile?: string; with?: string[] };

async function install(flags: InstallFlags): Promise<void> {
  await applyAndReport(() => prepare(flags), flags);
  if (!flags.dryRun && !flags.json) tell("Start a new session to use it. `pawl doctor` checks the set-up.");
}

function prepare(flags: InstallFlags) {
  const project = projectRoot(process.cwd());
  const scope = flags.project ? "project" : "user";
  const targets = flags.target ?? installsIn(scope, project).map(({ site }) => site.target);
  if (targets.length === 0) throw badInput("No host is named.", `Add --target with one of ${TARGETS.join(", ")}.`);
  const source = path.resolve(fs.realpathSync(process.argv[1] ?? ""), "..", "..");
  const request = { source, project, profile: flags.profile, with: flags.with };
  return targets.map((target) => prepareInstall(siteOf(target, scope, project), request));
}
