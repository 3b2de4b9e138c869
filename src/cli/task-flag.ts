import { Option } from "commander";
import { badInput } from "../platform/errors.ts";
import { readStdin } from "./stdin.ts";

const TASK_LIMIT = 100_000;

export const taskFlag = () => new Option("--task <text>", "what should be done, or - to read that from stdin");

const tooLong = () =>
  badInput(`The task is over the limit of ${TASK_LIMIT} characters.`, "Name files instead of quoting them.");

export async function readTask(given = ""): Promise<string> {
  const task = given === "-" ? await readStdin(TASK_LIMIT * 4, tooLong) : given;
  if (task.length > TASK_LIMIT) throw tooLong();
  if (!task.trim()) throw badInput("The task is empty.", "Say with --task what should be done.");
  return task;
}
