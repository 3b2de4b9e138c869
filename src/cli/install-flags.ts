import { type Command, InvalidArgumentError } from "commander";
import { TARGETS, type Target } from "../catalog/manifests.ts";
import { type JsonFlag, jsonFlag } from "./flags.ts";

export interface SiteFlags extends JsonFlag {
  target?: Target[];
  project?: boolean;
  dryRun?: boolean;
}

function targets(value: string, earlier: Target[] = []): Target[] {
  const target = TARGETS.find((known) => known === value);
  if (!target) throw new InvalidArgumentError(`Choose from: ${TARGETS.join(", ")}.`);
  return [...new Set([...earlier, target])];
}

/** The flags that `install` and `uninstall` share. */
export const withSiteFlags = (command: Command): Command =>
  command
    .option("--target <host>", `${TARGETS.join(", ")}; repeatable (default: those already installed)`, targets)
    .option("--project", "in this project instead of your home folder")
    .option("--dry-run", "say what would be done, and do nothing")
    .addOption(jsonFlag());
