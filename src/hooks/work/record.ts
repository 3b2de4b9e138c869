import fs from "node:fs";
import path from "node:path";
import * as z from "zod/mini";
import { ifPresent, replaceFile } from "../../platform/files.ts";
import { OWNER_ONLY, privateFolder, readState, statePath, writeState } from "../../platform/state.ts";
import { bindingFile } from "./binding.ts";

const Work = z.object({
  version: z.literal(1),
  ticket: z.string(),
  root: z.string(),
  /** Where the checks run. */
  cwd: z.string(),
  plan: z.string(),
  /** How a shell calls the CLI that started it, which is seldom on the PATH. */
  cli: z.string(),
  /** `offered` lasts until a conversation shows the ticket. The last three are for good. */
  state: z.enum(["offered", "active", "finished", "gave-up", "stopped"]),
  session: z.optional(z.string()),
  // Fixed at the start, because the agent can edit the plan and package.json.
  tasks: z.array(z.object({ id: z.string(), title: z.string() })),
  checks: z.array(z.string()),
  scripts: z.record(z.string(), z.string()),
  timeoutMs: z.number(),
  cap: z.number(),
  tally: z.object({ continuations: z.number(), stalled: z.number(), reached: z.array(z.string()), lastAt: z.number() }),
});

/** The plan that a work tree is on. It has one at a time, because the checks judge the whole tree. */
export type Work = z.infer<typeof Work>;

const fileOf = (root: string) => statePath(root, "work.json");

export const workIn = (root: string): Work | undefined => readState(fileOf(root), Work);

export const saveWork = (work: Work): void => writeState(fileOf(work.root), work);

export const isUnderWay = ({ state }: Work): boolean => state === "offered" || state === "active";

/** The plan that a conversation is working on. */
export function workOf(session: string): Work | undefined {
  const root = ifPresent(() => fs.readFileSync(bindingFile(session), "utf8"));
  const work = root === undefined ? undefined : workIn(root);
  return work?.state === "active" && work.session === session ? work : undefined;
}

export function bindWork(work: Work, session: string): void {
  saveWork({ ...work, state: "active", session });
  privateFolder(path.dirname(bindingFile(session)));
  replaceFile(bindingFile(session), work.root, OWNER_ONLY);
}

export function endWork(work: Work, state: "finished" | "gave-up" | "stopped"): Work {
  // The conversation may since have taken a plan in another project.
  if (work.session && workOf(work.session)?.ticket === work.ticket) fs.rmSync(bindingFile(work.session));
  saveWork({ ...work, state });
  return { ...work, state };
}
