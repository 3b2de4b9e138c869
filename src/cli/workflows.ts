import type { Workflow } from "../engine/workflow.ts";
import { readingTurn, writingTurn } from "../workflows/claw/workflow.ts";
import { continuous } from "../workflows/continuous/workflow.ts";
import { readingDelegation, writingDelegation } from "../workflows/delegate/workflow.ts";
import { cleanUpAlone } from "../workflows/desloppify/workflow.ts";
import { infinite } from "../workflows/infinite/workflow.ts";
import { pipeline } from "../workflows/pipeline/workflow.ts";
import { rfcPlan } from "../workflows/rfc/decompose.ts";
import { rfc } from "../workflows/rfc/workflow.ts";
import { santaReview, santaRun } from "../workflows/santa/workflow.ts";
import { taskLoop } from "../workflows/task-loop/loop.ts";
import { readingTeam, writingTeam } from "../workflows/team/workflow.ts";
import { triage } from "../workflows/triage/workflow.ts";

/** Every workflow, so that `pawl resume` can find the one that a journal names. */
export const WORKFLOWS: Workflow[] = [
  taskLoop,
  pipeline,
  cleanUpAlone,
  santaReview,
  santaRun,
  triage,
  infinite,
  readingTeam,
  writingTeam,
  readingDelegation,
  writingDelegation,
  readingTurn,
  writingTurn,
  continuous,
  rfcPlan,
  rfc,
];
