import type { Bar } from "./judge.ts";

/** A position that gives a secret away. */
export interface Idiom {
  rule: string;
  bar: Bar;
  /** The pattern is tried where one of these starts. Its last group that matched is the secret. */
  hints: string[];
  pattern: RegExp;
}

export const idiom = (rule: string, bar: Bar, hints: string, source: string): Idiom => ({
  rule,
  bar,
  hints: hints.split("|"),
  pattern: new RegExp(source, "yd"),
});

export const STRING = String.raw`[bu@]?(?:\\"([^"\\\n]{1,200})\\"|"([^"\n]{1,200})"|'([^'\n]{1,200})')`;
export const WORD = String.raw`(?:${STRING}|([^\s"'\x60;|\\-][^\s"'\x60;|\\]{0,200}))`;
