import { badInput } from "../../platform/errors.ts";
import { isStage } from "../../platform/stage-hold.ts";
import { forkProject } from "./fork/fork.ts";
import type { Fork } from "./fork/report.ts";
import { type Packaged, type PackageRequest, packageProject } from "./package/package.ts";
import { freshPackaging, readPackaging, savePackaging } from "./package/record.ts";
import { checkChoices } from "./package/release.ts";
import { commitStage, requireNothingAside, requireUnpublished } from "./stage/commit.ts";
import { destinationOf, replaceFolder } from "./stage/destination.ts";
import {
  findProject,
  listStages,
  markStage,
  newStage,
  readStage,
  recordVerdict,
  requireStage,
  type Stage,
  saveStage,
  updateStage,
} from "./stage/record.ts";
import type { Verification } from "./verify/finding.ts";
import { writeReport } from "./verify/report.ts";
import { secretsOf } from "./verify/source.ts";
import { type VerifyRequest, verifyFolder } from "./verify/verify.ts";

export interface PipelineRequest extends PackageRequest {
  project: string;
  internal: string[];
  onStep(text: string): void;
}

type Job = PipelineRequest & Pick<VerifyRequest, "sourceSecrets">;

export interface Outcome {
  folder: string;
  verification: Verification;
  /** The path of the verification's report. Only a stage has one. */
  report: string | null;
  /** Absent when the fork failed verification. */
  packaged?: Packaged;
}

export async function forkPipeline(
  request: PipelineRequest & { out?: string; force?: boolean },
): Promise<Outcome & { source: string; fork: Fork }> {
  const { internal, choices, onStep } = request;
  checkChoices(choices, internal);
  const source = findProject(request.project, "source");
  const folder = destinationOf(source, request.out, request.force ?? false);

  onStep(`Forking ${source}`);
  // This is the verifier's own scan, made before the fork begins, so sharing it takes nothing on the fork's word.
  const sourceSecrets = await secretsOf(source);
  const job = { ...request, sourceSecrets };
  const stage = newStage({ folder, source, internal });
  const { fork, verification } = await replaceFolder(folder, async (draft) => {
    const fork = await forkProject({ source, stage: draft, internal, sourceSecrets });
    markStage(draft);
    const verification = await commitAndVerify({ ...stage, folder: draft }, fork.files, job);
    // Or a crash just after the exchange would leave the new files with the old verdict.
    if (readStage(folder)) updateStage(folder, { verification: null });
    return { fork, verification };
  });
  saveStage(stage);
  savePackaging(folder, freshPackaging(choices));
  const first = recorded(folder, verification);
  return { source, fork, ...(verification.verdict === "FAIL" ? first : await packageStage(stage, job)) };
}

export async function packagePipeline(request: PipelineRequest): Promise<Outcome> {
  const folder = findProject(request.project, "staging");
  if (isStage(folder)) return packageStage(withInternal(requireStage(folder), request.internal), request);
  const stage = listStages().find(({ source }) => source === folder);
  if (stage) throw badInput(`${folder} is the source of a stage, and is never changed.`, `Package ${stage.folder}.`);

  const { internal } = request;
  const packaged = packageProject({ folder, source: folder, internal }, request);
  return { folder, packaged, report: null, verification: await verifyFolder({ folder, internal, stage: false }) };
}

const withInternal = ({ folder, internal }: Stage, more: string[]) =>
  updateStage(folder, { internal: [...new Set([...internal, ...more])] });

async function packageStage(stage: Stage, request: Job): Promise<Outcome> {
  const { folder } = stage;
  requireUnpublished(stage);
  await requireNothingAside(stage);
  request.onStep("Packaging");
  updateStage(folder, { verification: null });
  const packaged = packageProject(stage, request);
  const written = Object.keys(readPackaging(folder)?.written ?? {});
  return { ...recorded(folder, await commitAndVerify(stage, written, request)), packaged };
}

async function commitAndVerify(stage: Stage, meant: string[], { onStep, sourceSecrets }: Job): Promise<Verification> {
  const { folder, source, internal } = stage;
  await commitStage(stage, meant);
  onStep("Verifying");
  return verifyFolder({ folder, source, sourceSecrets, internal, stage: true });
}

function recorded(folder: string, verification: Verification): Outcome {
  const report = writeReport(folder, verification);
  recordVerdict(folder, verification.verdict, verification.commit);
  return { folder, verification, report };
}
