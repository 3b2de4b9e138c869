import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { tryGit } from "../../src/platform/git.ts";
import { createLauncher } from "../../src/platform/launcher.ts";
import { isRunning } from "../support/processes.js";

function launcherFor() {
  const launcher = createLauncher({});
  onTestFinished(launcher.close);
  const start = (spec, maxBytes = 1e7) =>
    launcher.capture({ cwd: "/", ...spec }, maxBytes, () => new Error("too much"));
  const sh = (script, spec, maxBytes) => start({ command: "sh", args: ["-c", script], ...spec }, maxBytes);
  return { start, sh, close: launcher.close };
}

test("arguments and variables arrive as they are, whatever they hold", async () => {
  const { start } = launcherFor();
  const text = fc.string({ unit: fc.constantFrom(..." \n\t'\"\\$`;&|*?()#~=%é😀ぁ\x01\x7f\ra-") });
  await fc.assert(
    fc.asyncProperty(text, text, async (word, value) => {
      const args = ["-c", 'printf "%s" "$1"; printf "%s" "$GIVEN" >&2', "sh", word];
      expect(await start({ command: "sh", args, env: { GIVEN: value } })).toEqual({
        end: { how: "exited", code: 0 },
        stdout: word,
        stderr: value,
      });
    }),
  );
});

test("each program has its own folder, variables, input, output and exit code", async () => {
  const { sh } = launcherFor();
  const first = await sh("cat; pwd; head -c 3000000 /dev/zero; exit 42", { cwd: "/dev", env: { GIVEN: "1" } });
  expect([first.end.code, first.stdout.slice(0, 5), first.stdout.length]).toEqual([42, "/dev\n", 3_000_005]);
  expect(await sh('echo "$PWD$GIVEN"')).toEqual({ end: { how: "exited", code: 0 }, stdout: "/\n", stderr: "" });
});

test("what it cannot start is left to the caller", async () => {
  const { start, sh } = launcherFor();
  const [, meanwhile] = await Promise.all([sh("true"), sh("true")]);
  expect([
    meanwhile,
    await start({ command: "no-such-program" }),
    await sh("true", { cwd: "/no/such/folder" }),
    await sh("true", { env: { PATH: undefined } }),
    await sh("true", { cwd: "dev" }),
    await sh("tr\0ue"),
  ]).toEqual(Array(6).fill(undefined));
});

test("once closed it starts nothing, as no one would end it", async () => {
  const { sh, close } = launcherFor();
  await sh("true");
  const [, meanwhile] = await Promise.all([close(), sh("true")]);
  expect([meanwhile, await sh("true")]).toEqual([undefined, undefined]);
});

test("a git that was killed has not answered no", async () => {
  const launcher = createLauncher({});
  onTestFinished(launcher.close);
  for (const repo of [{ root: "/" }, { root: "/", launcher }]) {
    await expect(tryGit(repo, ["-c", "alias.die=!kill -9 $PPID", "die"])).rejects.toThrow("git die was killed");
  }
});

test("a limit, an abort or the death of the shell ends one program, and the next still runs", async () => {
  const { sh } = launcherFor();
  const control = new AbortController();
  const aborted = sh("sleep 600", { signal: control.signal });
  control.abort(new Error("stopped"));
  await expect(aborted).rejects.toThrow("stopped");
  expect((await sh("sleep 600", { timeoutMs: 50 })).end).toEqual({ how: "timeout" });
  await expect(sh("yes", {}, 1000)).rejects.toThrow("too much");
  expect((await sh("kill -9 $PPID")).end).toEqual({ how: "exited", code: null });
  expect((await sh("echo well")).stdout).toBe("well\n");
});

test("what a program leaves running holds nothing up, and ends with the launcher", async () => {
  const { sh, close } = launcherFor();
  const pid = Number((await sh("sleep 600 & echo $!")).stdout);
  expect(isRunning(pid)).toBe(true);
  await close();
  await vi.waitFor(() => expect(isRunning(pid)).toBe(false), 30_000);
});
