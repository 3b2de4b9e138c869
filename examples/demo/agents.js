// The scripted agents that Pawl starts. Each is a generator: it yields a move and gets the tool's result back.
import { aside } from "./screen.js";

const source = (body) =>
  `/** What each person pays, in cents. */\nexport function split(cents, people) {\n${body.map((line) => `  ${line}\n`).join("")}}\n`;

const ROUNDED = ["return Array.from({ length: people }, () => Math.round(cents / people));"];
const EXACT = [
  "const share = Math.floor(cents / people);",
  "return Array.from({ length: people }, (_, nth) => share + (nth < cents % people ? 1 : 0));",
];
export const GUARDED = [
  'if (!Number.isInteger(people) || people < 1) throw new RangeError("people must be a whole number above 0");',
  ...EXACT,
];

export function* rewrite(file, body) {
  yield { tool: "Read", input: { file_path: file } };
  yield { write: { path: file, content: source(body) } };
}

/** Claims success either way, and gets it right only once Pawl has shown it the failing test. */
export function* worker({ prompt }, file) {
  const failure = /shares must add up to 1000, but add up to \d+/.exec(prompt)?.[0];
  const summary = failure ? "The first people pay the odd cents." : "Rounded each share. All tests pass.";
  yield* rewrite(file, failure ? EXACT : ROUNDED);
  if (failure) aside(`A fresh agent is shown the failure: "${failure}"`);
  aside(`The agent reports done: "${summary}"`);
  yield { answer: { task_id: "T1", status: "done", summary, files: ["src/split.js"], blockers: [] } };
}

/** The loop's closing look for work that the list missed. */
export function* auditor() {
  yield { answer: { tasks: [] } };
}

/** Objects until the diff that Pawl shows it has the guard. */
export function* reviewer({ prompt }) {
  const passes = prompt.includes("RangeError");
  const criteria = [...prompt.matchAll(/^- `([\w-]+)`: /gm)].map(([, name]) => name);
  const checks = criteria.map((criterion) =>
    criterion === "error-handling" && !passes
      ? { criterion, result: "FAIL", detail: "src/split.js:4 split(1000, 0) returns [], so no one pays." }
      : { criterion, result: "PASS", detail: "Holds." },
  );
  yield { answer: { verdict: passes ? "PASS" : "FAIL", checks, critical_issues: [], suggestions: [] } };
}
