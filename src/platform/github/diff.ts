import { ghFailed } from "./gh.ts";
import type { PullRequest } from "./item.ts";
import type { GitHub } from "./repository.ts";
import { request } from "./request.ts";

export interface Diff {
  text: string;
  /** Empty when `text` is the whole diff. */
  partial: string[];
}

const MAX_BYTES = 300_000;
/** How GitHub refuses a diff that is too large, or that it can no longer make. */
const NO_DIFF = [404, 406, 422];

/** Asked for by commit, so that it is the diff of `head` even if the branch has moved since. */
export async function fetchDiff(
  github: GitHub,
  { base, head }: Pick<PullRequest, "base" | "head">,
  maxBytes = MAX_BYTES,
): Promise<Diff> {
  const range = `${base.split("/").map(encodeURIComponent).join("/")}...${head}`;
  const route = `repos/${github.owner}/${github.name}/compare/${range}`;
  const accept = "Accept: application/vnd.github.v3.diff";
  const { ok, status, text, problem } = await request(github, "read", [route, "--method", "GET", "--header", accept]);
  if (NO_DIFF.includes(status)) return { text: "", partial: [`diff: GitHub gave none (${problem})`] };
  if (!ok) throw ghFailed("Reading a diff", problem);
  const unseen = /^Binary files .+ differ$/m.test(text) ? ["diff: without its binary files"] : [];
  const bytes = Buffer.from(text);
  if (bytes.length <= maxBytes) return { text, partial: unseen };
  const end = bytes.lastIndexOf("\n", maxBytes - 1) + 1;
  return { text: bytes.toString("utf8", 0, end), partial: [...unseen, `diff: ${end} of ${bytes.length} bytes`] };
}
