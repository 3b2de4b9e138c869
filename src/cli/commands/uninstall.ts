import type { Command } from "commander";
import { prepareUninstall } from "../../hosts/install/install.ts";
import { installsIn } from "../../hosts/install/record.ts";
import { projectRoot } from "../../platform/places.ts";
import { type SiteFlags, withSiteFlags } from "../install-flags.ts";
import { applyAndReport } from "../install-view.ts";
import { tell } from "../terminal.ts";

export function register(program: Command): void {
  withSiteFlags(program.command("uninstall").description("remove what `pawl install` added")).action(
    (flags: SiteFlags) => applyAndReport(() => prepare(flags), flags),
  );
}

function prepare(flags: SiteFlags) {
  const project = projectRoot(process.cwd());
  const ofUser = flags.project ? [] : installsIn("user", project, flags.target);
  const ofProject = installsIn("project", project, flags.target);
  const chosen = ofUser.length > 0 ? ofUser : ofProject;
  if (chosen.length === 0) tell("Nothing that `pawl install` added was found.");
  if (chosen === ofUser && ofProject.length > 0)
    tell("This project has its own install. Add --project to remove that.");
  return chosen.map(prepareUninstall);
}
