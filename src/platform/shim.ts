import fs from "node:fs";
import path from "node:path";
import { ifPresent } from "./files.ts";

// On Windows, npm, pnpm and Yarn install a program as a `.cmd` file, which only a shell can start. That shell would
// read the arguments as its own syntax and cap their length, so Pawl starts what the file points at instead.

export interface Program {
  command: string;
  args: string[];
}

/** The end of the line that hands on the arguments: flags for Node, then a path from the shim's own folder. */
const CALL = /((?: +-[^\s"]+)*) +"%~?dp0%?\\([^"]+)" +%\*\s*$/m;
const ALONE = /^@?"%~?dp0%?\\([^"]+\.exe)" +%\*\s*$/im;

/** What a shim starts, or undefined for a file that is none. */
export function behindShim(file: string): Program | undefined {
  const text = (/\.cmd$/i.test(file) && ifPresent(() => fs.readFileSync(file, "utf8"))) || "";
  const beside = (target: string) => path.join(path.dirname(file), ...target.split("\\"));
  const [, native] = ALONE.exec(text) ?? [];
  if (native) return { command: beside(native), args: [] };
  const [, flags = "", script] = CALL.exec(text) ?? [];
  if (!script || !text.includes("\\node.exe")) return undefined;
  const command = fs.existsSync(beside("node.exe")) ? beside("node.exe") : "node";
  return { command, args: [...flags.split(" ").filter(Boolean), beside(script)] };
}
