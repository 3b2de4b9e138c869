import fs from "node:fs";
import path from "node:path";
import { invokeAgent } from "../../src/backends/invoke.ts";

export const request = (fields) => ({
  backend: "claude",
  prompt: "Do the job.",
  cwd: "/project",
  access: "read",
  commands: [],
  allow: [],
  yolo: false,
  timeoutMs: 200_000,
  idleMs: 200_000,
  ...fields,
});

/** In place, because `os.homedir()` does not see a new object assigned to `process.env`. */
function replaceEnvironment(variables) {
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, variables);
}

/** Calls an agent as the world's user: for the length of the call, nothing of this machine's environment is left. */
export async function call(world, fields, context) {
  const folder = fs.mkdtempSync(path.join(world.base, "call-"));
  const activity = [];
  const onActivity = (text) => activity.push(text);
  const outside = { ...process.env };
  replaceEnvironment(world.env);
  try {
    const reply = await invokeAgent(request({ cwd: world.dir, ...fields }), { folder, onActivity, ...context });
    return { ...reply, folder, activity };
  } finally {
    replaceEnvironment(outside);
  }
}
