import { randomUUID } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished, vi } from "vitest";

/** A project and a HOME that last for one test, and builders of the events that happen there. */
export function hookWorld({ files = {}, profile } = {}) {
  const base = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "pawl-hooks-")));
  const [home, root] = [path.join(base, "home"), path.join(base, "work", "my project")];
  const write = (name, text) => {
    const file = path.join(root, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
    return file;
  };
  for (const folder of [home, root]) fs.mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) write(name, text);

  for (const name of Object.keys(process.env)) if (/^(PAWL|ECC|XDG|GIT)_|^TMUX/.test(name)) vi.stubEnv(name, undefined);
  for (const name of ["HOME", "USERPROFILE"]) vi.stubEnv(name, home);
  vi.stubEnv("PAWL_HOOK_PROFILE", profile);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    fs.rmSync(base, { recursive: true, force: true });
  });

  const origin = { host: "claude", session: randomUUID(), cwd: root, root };
  const event = (name, facts) => ({ name, ...origin, ...facts });
  const bash = (command, facts) => event("pre:bash", { command, background: false, ...facts });
  const ran = (command, output, facts) => event("post:bash", { command, output, failed: false, ...facts });
  return { base, home, root, write, event, bash, ran };
}
