import { createInterface } from "node:readline";
import type { Command } from "commander";
import { badInput, Exit, refused } from "../../platform/errors.ts";
import {
  type Publication,
  publicationOf,
  publish,
  soleCommit,
  verifyCommit,
} from "../../workflows/opensource/publish.ts";
import { findStage } from "../../workflows/opensource/stage.ts";
import { type JsonFlag, jsonFlag } from "../flags.ts";
import { STAGE_ARGUMENT } from "../stage-view.ts";
import { print, printJson, tell } from "../terminal.ts";
import { printVerification } from "./opensource-verify.ts";

interface PublishFlags extends JsonFlag {
  owner?: string;
  name?: string;
  yes?: boolean;
}

export function addPublishCommand(opensource: Command): void {
  opensource
    .command("publish")
    .description("verify a stage's commit again, then create a public GitHub repository and push it")
    .argument(...STAGE_ARGUMENT)
    .option("--owner <account>", "the GitHub user or organisation (default: as packaged)")
    .option("--name <name>", "the repository's name (default: as packaged)")
    .option("--yes", "publish without being asked")
    .addOption(jsonFlag())
    .action(run);
}

async function run(project: string, { yes, json, ...choices }: PublishFlags): Promise<void> {
  const stage = findStage(project);
  if (stage.published) {
    const { repository, commit } = stage.published;
    if (json) printJson({ status: "already-published", repository, commit });
    else print(`It is already published as ${repository}. Push later changes with git.`);
    return;
  }
  const commit = await soleCommit(stage);
  const verification = await verifyCommit(stage, commit);
  if (!json) printVerification(verification);
  if (verification.verdict === "FAIL") {
    process.exitCode = Exit.refused;
    if (json) printJson({ status: "refused", ...verification });
    return;
  }
  const publication = await publicationOf(stage, commit, choices);
  if (!yes) await confirm(publication, verification.verdict);
  await publish(stage, publication);
  if (json) printJson({ status: "published", ...verification, ...publication });
  else print(`Published ${commit.slice(0, 12)} as ${publication.repository}.`, "good");
}

async function confirm({ repository, commit }: Publication, verdict: string): Promise<void> {
  const what = `commit ${commit.slice(0, 12)} (${verdict}) as the public repository ${repository}`;
  if (!process.stdin.isTTY) {
    throw badInput(
      `Publishing ${what} needs a yes, and there is no terminal to ask on.`,
      "If the owner agrees, add --yes.",
    );
  }
  tell(`Publish ${what}? This cannot be undone. Type yes to go on.`);
  const lines = createInterface({ input: process.stdin, terminal: false });
  const { value = "" } = await lines[Symbol.asyncIterator]().next();
  lines.close();
  if (value.trim().toLowerCase() !== "yes") throw refused("Nothing was published.", "Run it again when you are ready.");
}
