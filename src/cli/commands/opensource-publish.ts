import type { Command } from "commander";
import { Exit } from "../../platform/errors.ts";
import { publicationOf, publish, soleCommit, verifyCommit } from "../../workflows/opensource/publish.ts";
import { findStage } from "../../workflows/opensource/stage/record.ts";
import { confirm } from "../confirm.ts";
import { type JsonFlag, jsonFlag } from "../flags.ts";
import { STAGE_ARGUMENT } from "../stage-view.ts";
import { print, printJson } from "../terminal.ts";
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
  const what = `commit ${commit.slice(0, 12)} (${verification.verdict}) as the public repository ${publication.repository}`;
  if (!yes) await confirm(`Publish ${what}?`, "Nothing was published.");
  await publish(stage, publication);
  if (json) printJson({ status: "published", ...verification, ...publication });
  else print(`Published ${commit.slice(0, 12)} as ${publication.repository}.`, "good");
}
