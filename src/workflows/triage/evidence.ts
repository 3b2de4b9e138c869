import { z } from "zod";
import { linesIn } from "./patch.ts";
import type { Evidence } from "./record.ts";
import type { Snapshot } from "./snapshot.ts";

export const Citation = z.object({
  claim: z.string().describe("What these lines show."),
  source: z
    .enum(["commit", "diff"])
    .describe("`commit` for a file in code/, `diff` for the pull request's own change."),
  path: z.string().describe("From the repository's root, without code/."),
  start: z.int(),
  end: z.int(),
  quote: z.string().describe("Copied exactly from those lines."),
});
export type Citation = z.infer<typeof Citation>;

/** What citations are checked against. */
export interface Sources {
  /** The repository's page. */
  url: string;
  snapshot: Pick<Snapshot, "commit" | "read">;
  pull?: { head: string; diff: string };
}

/** A shorter quotation, or a wider range, would match by luck. */
export const LEAST_QUOTED = 12;
export const MOST_LINES = 60;

interface Cited {
  path: string;
  sha: string;
  lineAt(number: number): string | undefined;
}

function lookUp({ source, path }: Citation, { snapshot, pull }: Sources): Cited | undefined {
  if (source === "commit") {
    const file = snapshot.read(path);
    const lines = file?.text.replace(/\n$/, "").split("\n") ?? [];
    return file && { path: file.path, sha: snapshot.commit, lineAt: (number) => lines[number - 1] };
  }
  const lines = linesIn(pull?.diff ?? "", path);
  if (!pull || lines.size === 0) return undefined;
  return { path, sha: pull.head, lineAt: (number) => lines.get(number) };
}

const squeezed = (text: string) => text.replace(/\s+/g, " ").trim();

/** Parentheses too, since one would end a Markdown link. */
const encoded = (path: string) =>
  path
    .split("/")
    .map((part) => encodeURIComponent(part).replaceAll("(", "%28").replaceAll(")", "%29"))
    .join("/");

export function checkCitation(citation: Citation, sources: Sources): Evidence {
  const { start, end, quote, source } = citation;
  const failed = (problem: string): Evidence => ({ ...citation, verified: false, problem });
  if (quote.replace(/\s/g, "").length < LEAST_QUOTED) return failed("the quotation is too short to prove anything");
  if (end < start || end - start >= MOST_LINES) return failed(`not a range of 1 to ${MOST_LINES} lines`);
  const file = lookUp(citation, sources);
  if (!file) return failed(`no such file in the ${source}`);
  const lines = Array.from({ length: end - start + 1 }, (_, nth) => file.lineAt(start + nth));
  if (lines.includes(undefined)) return failed(`no such lines in the ${source}`);
  if (!squeezed(lines.join("\n")).includes(squeezed(quote))) return failed("the quotation is not at those lines");
  // GitHub renders prose, and a rendered page has no line anchors.
  const plain = /\.(?:md|markdown|mdx|rst|adoc)$/i.test(file.path) ? "?plain=1" : "";
  const anchor = start === end ? `L${start}` : `L${start}-L${end}`;
  const url = `${sources.url}/blob/${file.sha}/${encoded(file.path)}${plain}#${anchor}`;
  return { ...citation, path: file.path, verified: true, url };
}
