import fs from "node:fs";
import path from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { forkPipeline } from "../../../../src/workflows/opensource/pipeline.ts";
import { readStage } from "../../../../src/workflows/opensource/stage/record.ts";
import { everything, project, write } from "../fork/project.js";

afterEach(() => vi.restoreAllMocks());

function staging() {
  const world = project({ "a.js": "" });
  vi.stubEnv("PAWL_HOME", path.join(world.home, "state"));
  const request = { project: world.source, out: world.stage, internal: [], choices: {}, onStep() {} };
  return { ...world, fork: (more) => forkPipeline({ ...request, ...more }) };
}

/** Makes a file operation fail as on a full disk, for the calls that `when` picks. */
function failing(operation, when = () => true) {
  const real = fs[operation];
  vi.spyOn(fs, operation).mockImplementation((...args) => {
    if (when(...args)) throw Object.assign(new Error("no space left"), { code: "ENOSPC" });
    return real(...args);
  });
}

test("a stage may not overlap the source, even through a link, nor replace a folder that is in use", async () => {
  const { home, source, stage, fork } = staging();
  fs.symlinkSync(source, path.join(home, "alias"));
  for (const out of [source, home, path.join(source, "out"), path.join(home, "alias", "new", "out")])
    await expect(fork({ out, force: true })).rejects.toThrow("overlap");
  write(stage, { "mine.txt": "" });
  await expect(fork({ force: true })).rejects.toThrow("not a stage");
  expect([fs.readdirSync(source), fs.readdirSync(stage)]).toEqual([["a.js"], ["mine.txt"]]);
});

test("a fork that fails leaves nothing behind", async () => {
  const { stage, fork } = staging();
  failing("copyFileSync");
  await expect(fork()).rejects.toThrow("no space left");
  expect(fs.readdirSync(path.dirname(stage))).toEqual([]);
});

test("an earlier stage is whole after a forced fork that fails in the exchange, the commit or the check", async () => {
  const { home, source, stage, fork } = staging();
  fs.mkdirSync(stage, { recursive: true });
  await fork();
  write(stage, { "mine.txt": "Mine" });
  const before = everything(stage);
  const survives = async (cause) => {
    await expect(fork({ force: true })).rejects.toThrow(cause);
    vi.restoreAllMocks();
    expect(everything(stage)).toEqual(before);
    expect([fs.readdirSync(path.dirname(stage)), readStage(stage).source]).toEqual([["copy"], source]);
  };

  vi.spyOn(process, "cwd").mockReturnValue(stage);
  await survives("inside the stage");
  failing("renameSync", (from, to) => from.includes(".pawl-draft-") && to.startsWith(stage));
  await survives("no space left");
  write(home, { "pawl/pawl.json": "{" });
  await survives("pawl.json");
  write(source, { ".gitattributes": "*.txt working-tree-encoding=UTF-16\n", "plain.txt": "No mark." });
  await survives("plain.txt");
});
