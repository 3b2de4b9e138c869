import fs from "node:fs";
import path from "node:path";
import { badInput } from "../../../platform/errors.ts";
import { REPORTS } from "../stage/record.ts";
import { type SourceSecret, secretsOf } from "../verify/source.ts";
import { copyCleaned } from "./copy.ts";
import { takeInventory } from "./inventory.ts";
import { type Fork, renderForkReport } from "./report.ts";

export interface ForkRequest {
  /** A real path. */
  source: string;
  /** A folder that does not exist yet. */
  stage: string;
  /** Domains, organisations and words that must not be published. */
  internal: string[];
  /** What `secretsOf` gave for the source, if the caller has it already. */
  sourceSecrets?: readonly SourceSecret[];
}

/** Makes a cleaned copy of a project, with no git history. */
export async function forkProject({ source, stage, internal, sourceSecrets }: ForkRequest): Promise<Fork> {
  const inventory = await takeInventory(source);
  const reports: string[] = Object.values(REPORTS);
  inventory.files = inventory.files.filter((file) => !reports.includes(file));
  inventory.links = inventory.links.filter((file) => !reports.includes(file));
  if (inventory.files.length === 0)
    throw badInput(`${source} has no file that can be published.`, "Check the path, and what its .gitignore excludes.");

  fs.mkdirSync(stage, { recursive: true });
  fs.chmodSync(stage, (fs.statSync(source).mode & 0o777) | 0o700);
  const fork = copyCleaned(source, stage, inventory, internal, sourceSecrets ?? (await secretsOf(source)));
  fs.writeFileSync(path.join(stage, REPORTS.fork), renderForkReport(fork));
  return fork;
}
