import { literally } from "../../../platform/quoting.ts";
import { type Encoding, SPELLINGS } from "../rules/spellings.ts";
import { standsAlone } from "../verify/known.ts";
import { firstFree, type Origin, suggestName } from "./names.ts";

/** It holds the secret itself, so it must never be printed or stored. */
export interface Secret {
  value: string;
  variable: string;
  rule: string;
  /** Where it was first seen. */
  file: string;
}

export interface Hit {
  start: number;
  end: number;
  secret: Secret;
  encoding?: Encoding;
}

type Spelling = Pick<Hit, "secret" | "encoding"> & { text: string };

const SHORTEST = 6;

/** Whether a value can be replaced wherever it stands. `postgres`, `true` and `3000` mean other things elsewhere. */
export function isDistinctive(value: string): boolean {
  if (value.length < SHORTEST) return false;
  return value.length >= 16 || !/^(?:[A-Za-z][a-z]*(?:[-_. ][a-z]+)?|[A-Z_]+|[\d.]+)$/.test(value);
}

/** Gives each secret value one variable, and finds the values again. */
export class Ledger {
  readonly #byValue = new Map<string, Secret>();
  readonly #names = new Set<string>();
  /** By their first characters, the longest first. */
  readonly #spellings = new Map<string, Spelling[]>();
  #starts: RegExp | undefined;
  readonly #referenced: Set<string>;
  readonly #scrub: (name: string) => string;

  /** `referenced` are the variables that the project reads already. `scrub` takes internal words out of a name. */
  constructor(referenced: Set<string>, scrub: (name: string) => string) {
    this.#referenced = referenced;
    this.#scrub = scrub;
  }

  get secrets(): Secret[] {
    return [...this.#byValue.values()];
  }

  add(value: string, origin: Origin): Secret {
    const known = this.#byValue.get(value);
    if (known) return known;
    const wanted = suggestName(origin);
    // A variable that the project reads already is this secret's only if the secret stood under that very name.
    const isOwn = wanted === (origin.variable ?? origin.key) || origin.lead.includes(wanted);
    const name = this.#scrub(wanted);
    const isTaken = (candidate: string) =>
      this.#names.has(candidate) || (this.#referenced.has(candidate) && !(isOwn && candidate === name));
    const secret = { value, variable: firstFree(name, isTaken), rule: origin.rule, file: origin.file };
    this.#names.add(secret.variable);
    this.#byValue.set(value, secret);
    if (isDistinctive(value))
      for (const { write, encoding } of SPELLINGS) this.#spell({ text: write(value), secret, encoding });
    return secret;
  }

  /** Looks for a value that is a plain word too, but only where it is all of a string or of a setting. */
  watch(value: string): void {
    const secret = this.#byValue.get(value);
    if (secret && value.length >= SHORTEST) this.#spell({ text: value, secret });
  }

  #spell(spelling: Spelling): void {
    const start = spelling.text.slice(0, SHORTEST);
    const others = this.#spellings.get(start) ?? [];
    if (others.some(({ text }) => text === spelling.text)) return;
    this.#spellings.set(
      start,
      [...others, spelling].sort((a, b) => b.text.length - a.text.length),
    );
    this.#starts = undefined;
  }

  /** Every place where a known value stands, in order and with no overlap. */
  find(text: string): Hit[] {
    this.#starts ??= new RegExp([...this.#spellings.keys()].map(literally).join("|") || "(?!)", "g");
    const [starts, hits]: [RegExp, Hit[]] = [this.#starts, []];
    starts.lastIndex = 0;
    for (let found = starts.exec(text); found; found = starts.exec(text)) {
      const start = found.index;
      const spelling = this.#spellings.get(found[0])?.find((candidate) => standsAt(text, start, candidate.text));
      starts.lastIndex = start + (spelling?.text.length ?? 1);
      if (spelling) hits.push({ start, end: starts.lastIndex, secret: spelling.secret, encoding: spelling.encoding });
    }
    return hits;
  }
}

/** A short value may be part of a longer word by chance. */
function standsAt(text: string, at: number, value: string): boolean {
  if (!text.startsWith(value, at)) return false;
  if (!isDistinctive(value)) return standsAlone(text, at, at + value.length);
  return value.length >= 8 || !/[A-Za-z\d]/.test(text.charAt(at - 1) + text.charAt(at + value.length));
}
