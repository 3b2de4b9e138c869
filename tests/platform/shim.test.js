import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { startable } from "../../src/platform/process.ts";
import { sandbox } from "../support/sandbox.js";

const NPM = (call) => `@ECHO off\r\nCALL :find_dp0\r\n${call}\r\n`;
const NPM_NODE = (flags) =>
  NPM(String.raw`IF EXIST "%dp0%\node.exe" (${"\r\n)\r\n"}endLocal & "%_prog%" ${flags} "%dp0%\lib\my cli.js" %*`);
const PNPM = String.raw`@IF EXIST "%~dp0\node.exe" (
  "%~dp0\node.exe"  "%~dp0\lib\my cli.js" %*
) ELSE (
  node  "%~dp0\lib\my cli.js" %*
)`;

/** A folder on the PATH of a pretended Windows. No program is started. */
function installed(shim) {
  const world = sandbox({ git: false });
  world.write(path.join(world.bin, "tool.cmd"), shim, { mode: 0o755 });
  vi.stubEnv("PATH", world.bin);
  vi.stubEnv("PATHEXT", ".exe;.cmd");
  const platform = vi.spyOn(process, "platform", "get").mockReturnValue("win32");
  onTestFinished(() => {
    platform.mockRestore();
    vi.unstubAllEnvs();
  });
  return (...parts) => path.join(world.bin, ...parts);
}

test.for([
  ["npm", NPM_NODE(""), []],
  ["npm, with flags for Node,", NPM_NODE("--no-warnings=DEP0040"), ["--no-warnings=DEP0040"]],
  ["pnpm", PNPM, []],
])("a script that %s installed is given to Node, with its arguments untouched", ([, shim, flags]) => {
  const inBin = installed(shim);
  const expected = { command: "node", args: [...flags, inBin("lib", "my cli.js"), '"a" & %b%'] };
  for (const name of ["tool", inBin("tool"), inBin("tool.cmd")])
    expect(startable(name, ['"a" & %b%'])).toEqual(expected);
});

test.for([NPM(String.raw`"%dp0%\lib\tool.exe"   %*`), String.raw`@"%~dp0\lib\tool.exe"   %*`])(
  "a native program behind a shim is started directly (%#)",
  (shim) => {
    const inBin = installed(shim);
    expect(startable("tool", ["a"])).toEqual({ command: inBin("lib", "tool.exe"), args: ["a"] });
  },
);

test.for(["@echo hello %*", String.raw`"%dp0%\python.exe" "%dp0%\tool.py" %*`])("%s is left as it is", (batch) => {
  installed(batch);
  expect(startable("tool", ["a"])).toEqual({ command: "tool", args: ["a"] });
});
