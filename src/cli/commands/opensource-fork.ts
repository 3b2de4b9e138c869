import path from "node:path";
import type { Command } from "commander";
import { Exit } from "../../platform/errors.ts";
import { plural } from "../../platform/words.ts";
import type { Fork } from "../../workflows/opensource/fork/report.ts";
import { LICENSE_IDS } from "../../workflows/opensource/package/license.ts";
import type { Packaged } from "../../workflows/opensource/package/package.ts";
import type { Choices } from "../../workflows/opensource/package/record.ts";
import type { Outcome, PipelineRequest } from "../../workflows/opensource/pipeline.ts";
import { REPORTS } from "../../workflows/opensource/stage/record.ts";
import { type JsonFlag, jsonFlag } from "../flags.ts";
import { describeState, STAGE_ARGUMENT } from "../stage-view.ts";
import { print, printJson, table, tell } from "../terminal.ts";
import { internalFlag, printVerification } from "./opensource-verify.ts";

interface PackageFlags extends Choices, JsonFlag {
  internal?: string[];
  replaceLicense?: boolean;
}

/** Loaded late, as `verify` is run often and has no use for it. */
const pipelines = () => import("../../workflows/opensource/pipeline.ts");

const withPackageFlags = (command: Command): Command =>
  command
    .addOption(internalFlag())
    .option("--name <name>", "the repository's name (default: the project's)")
    .option("--description <text>", "one line about it (default: the manifest's)")
    .option("--owner <account>", "the GitHub user or organisation (default: whoever gh is logged in as)")
    .option("--holder <name>", "the copyright holder (default: the owner, else the project's authors)")
    .option("--license <id>", `${LICENSE_IDS.join(", ")} (default: the project's, else MIT)`)
    .option("--replace-license", "replace the project's own licence file")
    .addOption(jsonFlag());

export function addForkCommand(opensource: Command): void {
  const command = opensource
    .command("fork")
    .description("copy a project to a stage without its secrets, then verify and package it as one commit")
    .argument("<project>", "a path, or a name here or at home")
    .option("--out <folder>", "the stage (default: ~/opensource-staging/NAME)")
    .option("--force", "discard an earlier stage in that place");
  withPackageFlags(command).action(async (project: string, flags: PackageFlags & { out?: string; force?: boolean }) => {
    const { out, force, ...rest } = flags;
    const { forkPipeline } = await pipelines();
    const { source, fork, ...outcome } = await forkPipeline({ ...requestOf(project, rest), out, force });
    if (!flags.json) print(`${describeFork(fork)}\nRead ${path.join(outcome.folder, REPORTS.fork)}.\n`);
    conclude(outcome, flags, { source, fork });
  });
}

export function addPackageCommand(opensource: Command): void {
  const command = opensource
    .command("package")
    .description("add the files that a public project needs, fold a stage's edits into its one commit, and verify it")
    .argument(...STAGE_ARGUMENT);
  withPackageFlags(command).action(async (project: string, flags: PackageFlags) => {
    const { packagePipeline } = await pipelines();
    conclude(await packagePipeline(requestOf(project, flags)), flags);
  });
}

function requestOf(project: string, flags: PackageFlags): PipelineRequest {
  const { internal = [], replaceLicense, json: _, ...choices } = flags;
  return { project, internal, choices, replaceLicense, onStep: tell };
}

function conclude({ folder, verification, report, packaged }: Outcome, { json }: JsonFlag, more: object = {}): void {
  const failed = verification.verdict === "FAIL";
  if (failed) process.exitCode = Exit.refused;
  if (json) {
    printJson({ ...verification, folder, report, packaged: packaged ?? null, ...more });
    return;
  }
  if (packaged) printPackaged(packaged);
  printVerification(verification, report);
  if (report) print(describeState({ folder, state: failed ? "failed" : "ready" }));
}

const describeFork = ({ files, leftOut, secrets, references, followUps }: Fork) =>
  `Staged ${plural(files.length, "file")}, left out ${leftOut.length} and replaced ${plural(references.length, "internal reference")}.\n` +
  `For you: ${plural(secrets.length, "credential")} to rotate and ${plural(followUps.length, "follow-up")}.`;

function printPackaged({ release, defaults, files, warnings }: Packaged): void {
  const shown = {
    ...release,
    description: release.description || "none",
    owner: release.owner ?? "your gh account",
    license: release.license ?? "the project's own",
  };
  const choices = Object.entries(shown).map(([flag, value]) => {
    return [`--${flag}`, defaults.includes(flag) ? `${value} (default)` : value];
  });
  print(`${table(choices)}\n\n${table(files.map(({ file, action }) => [action, file]))}\n`);
  for (const warning of warnings) tell(warning, "warning");
}
