import { z } from "zod";

export const TaskStatus = z.enum(["todo", "doing", "blocked", "done"]);
export type TaskStatus = z.infer<typeof TaskStatus>;

const Id = z.union([
  z.string().regex(/^[^\p{Cc}]{1,100}$/u, "expected an id of 1 to 100 characters"),
  z.int().transform(String),
]);

/** Fields that Pawl does not know stay in the file and are shown to the agent. */
export const Task = z.looseObject({
  id: Id,
  title: z.string().regex(/\S/, "expected a title"),
  priority: z.number().default(3),
  status: TaskStatus,
  depends_on: z.array(Id).nullish(),
  blockers: z.array(z.string()).nullish(),
  check: z.string().nullish(),
});
export type Task = z.infer<typeof Task>;

/** A task that an agent proposes. It has no `check`: a shell command runs only if the user wrote it. */
export const Proposal = z.object({
  title: z.string().regex(/\S/).max(200),
  priority: z.int().min(1).max(5).default(3).describe("1 is first"),
  details: z.string().default("").describe("What to do, and how to tell that it is done"),
});

export type NewTask = z.infer<typeof Proposal> & { id: string; depends_on?: string[] };

/** A task as it stands in a file, with the stretch of text that spells its status. */
export interface Located {
  task: Task;
  offset: number;
  length: number;
}

/** One kind of task file. Every edit is to the text, so that the rest of the file stays byte for byte. */
export interface TaskFormat {
  empty: string;
  parse(file: string, text: string): { entries: Located[]; contextFiles: string[]; checks: string[] };
  spell(status: TaskStatus): string;
  /** Notes why the task at this position is blocked, where the format has a place for that. */
  explain(text: string, position: number, blockers: string[]): string;
  append(text: string, tasks: NewTask[]): string;
}
