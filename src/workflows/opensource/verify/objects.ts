import { couldNotRun } from "../../../platform/errors.ts";
import type { Repo } from "../../../platform/git.ts";
import { runProcess } from "../../../platform/process.ts";
import { MAX_BYTES } from "./content.ts";

export interface GitObject {
  id: string;
  type: string;
  /** Absent for an object that is missing or over the limit. */
  bytes?: Buffer;
}

/** Streams objects through one `git cat-file --batch`, holding one at a time. */
export async function readObjects(repo: Repo, ids: string[], onObject: (object: GitObject) => void): Promise<void> {
  let header = "";
  let current: (GitObject & { size: number; filled: number }) | undefined;
  let delivered = 0;
  const deliver = (object: GitObject) => {
    delivered++;
    onObject(object);
  };

  function takeHeader(chunk: Buffer): Buffer {
    const end = chunk.indexOf("\n");
    header += chunk.toString("latin1", 0, end < 0 ? chunk.length : end);
    if (end < 0) return chunk.subarray(chunk.length);
    const [id = "", type = "", digits] = header.split(" ");
    const size = Number(digits);
    header = "";
    if (digits === undefined) deliver({ id, type });
    else current = { id, type, size, filled: 0, bytes: size <= MAX_BYTES ? Buffer.allocUnsafe(size) : undefined };
    return chunk.subarray(end + 1);
  }

  function takeBody(chunk: Buffer, object: NonNullable<typeof current>): Buffer {
    const taken = Math.min(chunk.length, object.size + 1 - object.filled); // A newline follows the content.
    if (object.bytes) chunk.copy(object.bytes, object.filled, 0, taken);
    object.filled += taken;
    if (object.filled > object.size) {
      current = undefined;
      deliver(object);
    }
    return chunk.subarray(taken);
  }

  const end = await runProcess({
    command: "git",
    args: ["cat-file", "--batch", "--buffer"],
    cwd: repo.root,
    env: repo.env,
    input: ids.map((id) => `${id}\n`).join(""),
    onStdout(chunk) {
      for (let rest = chunk; rest.length > 0; ) rest = current ? takeBody(rest, current) : takeHeader(rest);
    },
  });
  if (end.how !== "exited" || end.code !== 0 || delivered !== ids.length) {
    throw couldNotRun("git could not read every object of the history.", "Run `git fsck` in the folder.");
  }
}
