import path from "node:path";

/** What is known of where a secret stood. */
export interface Origin {
  file: string;
  rule: string;
  key?: string;
  /** The variable that holds it already. */
  variable?: string;
  /** The text of its line before it. */
  lead: string;
}

/** Too vague to tell two secrets apart, or the system's own. */
const VAGUE = /^(?:|PASS(?:WORD|WD)?|PWD?|SECRET|TOKEN|KEY|AUTH|AUTH_TOKEN|AUTHORIZATION|VALUE|PATH|HOME|USER|.)$/;

const constantCase = (text: string): string =>
  text
    .replace(/([a-z\d])([A-Z])/g, "$1_$2")
    .toUpperCase()
    .replace(/[^A-Z\d]+/g, "_")
    .replace(/^[_\d]+|_+$/g, "");

/** The name that a person would give the variable. It may be taken. */
export function suggestName({ file, rule, key = "", variable, lead }: Origin): string {
  if (variable) return variable;
  const name = constantCase(key)
    .slice(-60)
    .replace(/^[_\d]+/, "");
  if (!VAGUE.test(name)) return name;
  const scheme = /([a-z]{2,20})(?:\+\w+)?:\/\/[^\s/]*$/.exec(lead)?.[1];
  const stem = constantCase(path.posix.basename(file).replace(/(?<=.)\..*/, "")).slice(0, 30);
  const subject = scheme && !scheme.startsWith("http") ? scheme : stem || "app";
  const noun = /pass|pw/i.test(name || rule) ? "PASSWORD" : /token|auth/i.test(name || rule) ? "TOKEN" : "SECRET";
  return `${constantCase(subject)}_${noun}`;
}

export function firstFree(name: string, isTaken: (name: string) => boolean): string {
  let free = name;
  for (let number = 2; isTaken(free); number++) free = `${name}_${number}`;
  return free;
}

/** Safe in a URL, a file name, an identifier and any kind of string, and no secret to the scanner. */
export const placeholderFor = (variable: string): string => `${variable}_PLACEHOLDER`;
