/** A line of a diff. One that the changed file has also says where. */
interface DiffLine {
  text: string;
  at?: { path: string; line: number };
}

const ESCAPES: Record<string, string> = { t: "\t", n: "\n", r: "\r" };

/** Git quotes an unusual path, with its bytes in octal, and ends one that has spaces with a tab. */
function pathOf(written: string): string {
  if (!written.startsWith('"')) return written.replace(/\t$/, "").slice(2);
  const bytes = Buffer.from(written.trimEnd().slice(3, -1))
    .toString("latin1")
    .replace(/\\(?:([0-7]{3})|(.))/g, (_, octal?: string, letter = "") =>
      octal ? String.fromCharCode(Number.parseInt(octal, 8)) : (ESCAPES[letter] ?? letter),
    );
  return Buffer.from(bytes, "latin1").toString();
}

function readDiff(diff: string): DiffLine[] {
  let path = "";
  /** Unset between hunks. Inside one, an added line may look like a file's header. */
  let line: number | undefined;
  return diff.split("\n").map((text) => {
    const hunk = /^@@ -[\d,]+ \+(\d+)/.exec(text);
    if (hunk) line = Number(hunk[1]);
    else if (text.startsWith("diff ")) line = undefined;
    else if (line === undefined && text.startsWith("+++ ")) path = pathOf(text.slice(4));
    else if (line !== undefined && /^[+ ]/.test(text)) return { text, at: { path, line: line++ } };
    return { text };
  });
}

/** Models miscount from hunk headers, so each line is given its number. */
export const numberDiff = (diff: string): string =>
  readDiff(diff)
    .map(({ text, at }) => `${String(at?.line ?? "").padStart(5)} ${text}`)
    .join("\n");

/** The lines of one changed file that the diff shows, by their number. */
export const linesIn = (diff: string, path: string): Map<number, string> =>
  new Map(readDiff(diff).flatMap(({ text, at }) => (at?.path === path ? [[at.line, text.slice(1)] as const] : [])));
