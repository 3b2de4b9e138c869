import { badInput } from "../../platform/errors.ts";
import { isStage } from "../../platform/stage-hold.ts";
import { forkProject } from "./fork/fork.ts";
import type { Fork } from "./fork/report.ts";
import { type Packaged, type PackageRequest, packageProject } from "./package/package.ts";
import { freshPackaging, savePackaging } from "./package/record.ts";
import { checkChoices } from "./package/release.ts";
import { commitStage, requireUnpublished } from "./stage/commit.ts";
import { destinationOf, replaceFolder } from "./stage/destination.ts";
import {
  createStage,
  findProject,
  listStages,
  markStage,
  recordVerdict,
  requireStage,
  type Stage,
  updateStage,
} from "./stage/record.ts";
import type { Verification } from "./verify/finding.ts";
import { writeReport } from "./verify/report.ts";
import { verifyFolder } from "./verify/verify.ts";

export interface PipelineRequest extends PackageRequest {
  project: string;
  internal: string[];
  onStep(text: string): void;
}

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
  const fork = await replaceFolder(folder, async (draft) => {
    const copy = await forkProject({ source, stage: draft, internal });
    markStage(draft); // Or a crash just after would leave a folder that not even --force replaces.
    return copy;
  });
  const stage = createStage({ folder, source, internal });
  savePackaging(folder, freshPackaging(choices));
  const first = await commitAndVerify(stage, request, fork.files);
  return { source, fork, ...(first.verification.verdict === "FAIL" ? first : await packageStage(stage, request)) };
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

async function packageStage(stage: Stage, request: PipelineRequest): Promise<Outcome> {
  requireUnpublished(stage);
  request.onStep("Packaging");
  const packaged = packageProject(stage, request);
  return { ...(await commitAndVerify(stage, request)), packaged };
}

async function commitAndVerify(
  { folder, source, internal }: Stage,
  { onStep }: PipelineRequest,
  copied?: string[],
): Promise<Outcome> {
  const commit = await commitStage(folder, copied);
  onStep("Verifying");
  const verification = await verifyFolder({ folder, source, internal, stage: true });
  const report = writeReport(folder, verification);
  recordVerdict(folder, verification.verdict, commit);
  return { folder, verification, report };
}
