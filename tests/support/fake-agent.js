import fs from "node:fs";
import path from "node:path";

/**
 * Puts a fake `claude` on the world's PATH. `script(tools, data)` runs inside that process, so it cannot use
 * variables from the test; pass those as `data`. It returns the answer: an object, or text. The tools are in
 * fake-claude.cjs. Calling this again swaps the script and keeps the record of calls.
 */
export function fakeAgent(world, script, data) {
  const folder = path.join(world.base, "fake-agent");
  const log = path.join(folder, "calls.jsonl");
  const program = path.join(import.meta.dirname, "fake-claude.cjs");
  world.write(
    path.join(folder, "script.cjs"),
    `exports.script = ${script};\nexports.data = ${JSON.stringify(data)};\n`,
  );
  world.write(path.join(world.bin, "claude"), `#!/bin/sh\nexec node "${program}" "${folder}" "$@"\n`, { mode: 0o755 });
  return {
    /** Every call so far, as `{prompt, args, pid, cwd}`. */
    get calls() {
      return fs.existsSync(log) ? fs.readFileSync(log, "utf8").split("\n").slice(0, -1).map(JSON.parse) : [];
    },
  };
}
