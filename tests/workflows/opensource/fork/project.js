import { createHash } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished, vi } from "vitest";
import { forkProject } from "../../../../src/workflows/opensource/fork/fork.ts";

/** A made-up secret, the same for the same word. */
export const madeUp = (word) =>
  `k7${createHash("sha256").update(word).digest("base64").replace(/\W/g, "").slice(0, 26)}`;

export function write(folder, files) {
  for (const [file, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    fs.writeFileSync(path.join(folder, file), content);
  }
}

/** Every file under a folder, with its bytes as text. */
export const everything = (folder) =>
  Object.fromEntries(
    fs
      .readdirSync(folder, { recursive: true })
      .filter((file) => fs.lstatSync(path.join(folder, file)).isFile())
      .map((file) => [file, fs.readFileSync(path.join(folder, file), "latin1")]),
  );

/** A private project in a temporary home. */
export function project(files) {
  const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "pawl-fork-")));
  vi.stubEnv("HOME", home);
  vi.stubEnv("XDG_CONFIG_HOME", home);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    fs.rmSync(home, { recursive: true, force: true });
  });
  const [source, stage] = [path.join(home, "source"), path.join(home, "staging", "copy")];
  write(source, files);
  return {
    home,
    source,
    stage,
    fork: (request) => forkProject({ source, stage, internal: [], ...request }),
    read: (file) => fs.readFileSync(path.join(stage, file), "utf8"),
  };
}
