import { fakeAgent } from "./fake-agent.js";
import { sandbox } from "./sandbox.js";

export const task = (id, fields) => ({ id, title: `Write ${id}`, priority: 1, status: "todo", ...fields });

export const todo = (...tasks) => ({ schema_version: 1, source_files: [], tasks });

/** Fails while any file says BROKEN. */
export const CHECK = ["--check", "! grep -r --include='*.txt' BROKEN ."];

/** An agent that does each task by writing ID.txt, and finds nothing missing when it reviews. */
export const diligent = ({ task, write, done }) => {
  if (!task) return { tasks: [] };
  write(`${task}.txt`, "fine\n");
  return done();
};

/** A project with a to-do.json and a fake agent, and shorthands for looking at the outcome. */
export function loopProject({ tasks = [task("T1"), task("T2")], files, script = diligent, data, ...options } = {}) {
  const world = sandbox({ files: { "README.md": "# Sample\n", "to-do.json": todo(...tasks), ...files }, ...options });
  return Object.assign(world, {
    agent: fakeAgent(world, script, data),
    loop: (...args) => world.pawl("loop", ...CHECK, "--no-review", ...args),
    tasks: () => JSON.parse(world.read("to-do.json")).tasks,
    statuses: () => world.tasks().map(({ status }) => status),
    subjects: () => world.git("log", "--reverse", "--format=%s").split("\n"),
    filesIn: (commit) => world.git("show", "--format=", "--name-only", commit).split("\n"),
    refs: () => world.git("for-each-ref", "--format=%(refname)", "refs/pawl").split("\n").filter(Boolean),
  });
}
