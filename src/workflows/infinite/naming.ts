import path from "node:path";
import { z } from "zod";
import { badInput } from "../../platform/errors.ts";

/** How the outputs of a series are named: `before`, a number of at least `width` digits, `after`. */
export const Naming = z.object({
  before: z.string(),
  width: z.number().int().positive(),
  after: z.string(),
  kind: z.enum(["file", "folder"]),
});
export type Naming = z.infer<typeof Naming>;

export interface Entry {
  name: string;
  kind: Naming["kind"];
}

/** A folder can hold whatever the spec turns out to ask for. */
const USUAL: Naming = { before: "iteration-", width: 1, after: "", kind: "folder" };

const SAFE = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_. -]{0,119}(?<![. ])$/u;
const COUNTER = "(?:n+|i|num|number|index|iteration(?:[_ -]?number)?)";
const PLACEHOLDER = new RegExp(`\\{${COUNTER}\\}|\\[${COUNTER}\\]|<${COUNTER}>`, "i");
const TEMPLATE = new RegExp(`(?<![\\w.-])[\\w.-]*(?:${PLACEHOLDER.source})[\\w-]*(?:(?:\\.\\w+)+|/)`, "gi");
const CODE_OR_MARKUP = /[a-z]\[[in]\]|<i>/i;

export const nameAt = ({ before, width, after }: Naming, number: number): string =>
  before + String(number).padStart(width, "0") + after;

export const templateOf = ({ before, width, after, kind }: Naming): string =>
  `${before}{${"n".repeat(width)}}${after}${kind === "folder" ? "/" : ""}`;

function fromTemplate(template: string): Naming | undefined {
  const [before = "", after, ...more] = template.replace(/\/$/, "").split(PLACEHOLDER);
  if (after === undefined || more.length > 0) return undefined;
  const width = /[{[<](n+)[}\]>]/i.exec(template)?.[1]?.length ?? 1;
  const naming: Naming = { before, width, after, kind: template.endsWith("/") ? "folder" : "file" };
  return SAFE.test(nameAt(naming, 1)) ? naming : undefined;
}

/** The number of a name in the series. A title may follow the number, as in `07-sunset.svg`. */
export function numberOf({ before, after, kind }: Naming, name: string): number | undefined {
  const fits = name.startsWith(before) && (kind === "folder" || name.endsWith(path.extname(`_${after}`)));
  const digits = fits ? /^\d{1,9}(?!\d)/.exec(name.slice(before.length)) : null;
  return digits ? Number(digits[0]) : undefined;
}

export const highestIn = (naming: Naming, entries: Entry[]): number =>
  entries.reduce((highest, { name }) => Math.max(highest, numberOf(naming, name) ?? 0), 0);

/** Each way to read a name as numbered, its last number first. */
function readings({ name, kind }: Entry) {
  const extension = kind === "file" ? (/\.[a-z]\w*$/i.exec(name)?.[0] ?? "") : "";
  const stem = name.slice(0, name.length - extension.length);
  return [...stem.matchAll(/(?<!\d)\d{1,9}(?!\d)/g)].reverse().map(({ 0: digits, index }) => {
    return { kind, extension, digits, before: name.slice(0, index), after: name.slice(index + digits.length) };
  });
}

/** The series with the most numbers in it. */
function fromEntries(entries: Entry[]): Naming | undefined {
  const series = new Map<string, Map<string, ReturnType<typeof readings>[number]>>();
  for (const reading of entries.filter(({ name }) => SAFE.test(name)).flatMap(readings)) {
    const key = [reading.kind, reading.before, reading.extension].join("/");
    series.set(key, (series.get(key) ?? new Map()).set(reading.digits, reading));
  }
  const members = [...([...series.values()].sort((a, b) => b.size - a.size)[0]?.values() ?? [])];
  const [first] = members;
  if (!first) return undefined;
  const { before, after, extension, kind } = first;
  const width = members.find(({ digits }) => digits.startsWith("0"))?.digits.length ?? 1;
  return { before, width, after: members.every((member) => member.after === after) ? after : extension, kind };
}

/** The naming that was asked for, else the one in use, else the spec's. */
export function chooseNaming(asked: string | undefined, entries: Entry[], spec: string): Naming {
  if (asked !== undefined) {
    const naming = fromTemplate(asked);
    if (naming) return naming;
    throw badInput(
      `"${asked}" cannot name the outputs.`,
      "Give a plain name with one {n} in it, such as 'card-{n}.html', or 'app-{nn}/' for folders.",
    );
  }
  const templates = spec.match(TEMPLATE)?.filter((template) => !CODE_OR_MARKUP.test(template));
  const specified = templates?.map(fromTemplate).find(Boolean);
  const followers = specified ? entries.filter(({ name }) => numberOf(specified, name) !== undefined) : [];
  return fromEntries(followers) ?? fromEntries(entries) ?? specified ?? USUAL;
}
