import fs from "node:fs";
import path from "node:path";
import { z } from "zod";
import { BACKENDS } from "../../backends/table.ts";
import type { RunView } from "../../engine/runs.ts";
import { BackendName } from "../../platform/backend-name.ts";
import { ifPresent, listFolder } from "../../platform/files.ts";
import { tryJson } from "../../platform/json.ts";
import type { Handler } from "../tool.ts";
import { pawl } from "./cli.ts";
import type { Output } from "./inputs.ts";

const PAGE_CHARS = 20_000;

const Call = z.object({
  type: z.literal("call"),
  call: z.number(),
  backend: BackendName,
});

/** A task that "passed" has only answered, and no one has checked its work. */
export const headline = ({ id, status, workflow }: RunView): string =>
  `Task ${id}: ${status === "passed" && workflow.startsWith("delegate") ? "answered" : status}`;

export const output: Handler<Output> = async (input, context) => {
  const { task_id, wait, timeout, transcript, last, thinking, offset } = input;
  const run = await pawl(context, wait ? ["wait", task_id, `--timeout=${timeout}s`] : ["status", task_id]);
  const body = transcript || last || thinking ? transcriptText(run, input) : run.summary;
  const next = run.status === "running" ? "Call background_output with wait for its result." : run.next;
  return [headline(run), page(body, offset, run), next].filter(Boolean).join("\n\n");
};

function transcriptText({ folder }: RunView, { last, thinking }: Output): string {
  const textOf = (...parts: string[]) => ifPresent(() => fs.readFileSync(path.join(folder, ...parts), "utf8")) ?? "";
  const calls = textOf("journal.jsonl")
    .split("\n")
    .flatMap((line) => Call.safeParse(tryJson(line)).data ?? []);
  const names = listFolder(path.join(folder, "calls"));
  const messages = calls.flatMap(({ call, backend }) => {
    const name = names.find((candidate) => Number.parseInt(candidate, 10) === call);
    if (!name) return [];
    const prompt = { kind: "prompt", text: textOf("calls", name, "prompt.md") };
    return [prompt, ...BACKENDS[backend].transcript(textOf("calls", name, "events.jsonl"))];
  });
  const wanted = messages.filter(({ kind }) => thinking || kind !== "thinking").slice(-(last ?? 0));
  return wanted.map(({ kind, text }) => `[${kind}] ${text}`).join("\n\n") || "No messages yet.";
}

function page(text: string, offset: number, { folder }: RunView): string {
  if (offset > 0 && offset >= text.length) return `The output has only ${text.length} characters.`;
  const piece = text.slice(offset, offset + PAGE_CHARS).replace(/[\ud800-\udbff]$/, "");
  const end = offset + piece.length;
  if (end >= text.length) return piece;
  return `${piece}\n\n[Cut at ${end} of ${text.length} characters. Call background_output with offset ${end}, or read ${folder}.]`;
}
