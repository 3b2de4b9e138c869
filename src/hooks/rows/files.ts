import { isInside, relativePath } from "../../platform/files.ts";
import { type Hook, hook } from "../hook.ts";
import { isProduct, isScript, isSource, isTypeScript } from "../source/kinds.ts";

const ships = ({ root, file }: { root: string; file: string }) =>
  isInside(root, file) && isProduct(relativePath(root, file));

/** Those that look for an edit's text in the file come before the formatter, which changes it. */
export const FILE_HOOKS: Hook[] = [
  hook("pre:bash:commit-quality", {
    on: ["pre:bash"],
    from: "standard",
    summary:
      "Judges what a commit would really contain, also after `-a` or `git add … &&`. Blocks secrets, `debugger` and errors from the project's linter (ESLint, Biome, ruff, Pylint, go vet), and warns of `console.log`, a TODO with no issue and an unconventional message.",
    wants: ({ command }) => command.includes("commit"),
    load: () => import("../checks/commit-quality.ts"),
  }),
  hook("pre:write:large-file", {
    on: ["pre:file"],
    from: "strict",
    summary: "Blocks a new source file of more than 800 lines.",
    wants: ({ how, file }) => how === "write" && isSource(file),
    load: () => import("../checks/large-file.ts"),
  }),
  hook("pre:write:doc-file-warning", {
    on: ["pre:file"],
    from: "standard",
    summary:
      "Warns of a stray new `.md` or `.txt` file. Standard names such as README and `requirements.txt`, plans, `docs/` and `skills/` are fine.",
    wants: ({ how, file }) => how === "write" && /\.(?:md|txt)$/i.test(file),
    load: () => import("../checks/doc-file-warning.ts"),
  }),
  hook("pre:write:missing-test", {
    on: ["pre:file"],
    from: "strict",
    summary: "Warns when a source file is written and no test is named after it.",
    wants: (event) => event.how === "write" && ships(event),
    load: () => import("../checks/missing-test.ts"),
  }),
  hook("pre:edit:suggest-compact", {
    on: ["pre:file", "pre:compact"],
    from: "standard",
    summary: "Suggests compacting after every 50 edits and writes, counted from the last compaction.",
    wants: ({ agent }) => !agent,
    load: () => import("../checks/suggest-compact.ts"),
  }),
  hook("post:edit:console-warn", {
    on: ["post:file"],
    from: "standard",
    summary: "Warns of a newly added `console.log`, except in tests, scripts and configuration.",
    wants: (event) => event.added.includes("console") && isScript(event.file) && ships(event),
    load: () => import("../checks/console-warn.ts"),
  }),
  hook("post:edit:todo", {
    on: ["post:file"],
    from: "strict",
    summary: "Warns of a newly added TODO or FIXME comment.",
    wants: ({ added, file }) => /TODO|FIXME/.test(added) && isSource(file),
    load: () => import("../checks/todo.ts"),
  }),
  hook("post:edit:format", {
    on: ["post:file"],
    from: "standard",
    summary:
      "Formats an edited file with the formatter that the project is set up for: Prettier, Biome, ruff, gofmt or rustfmt. One that is not installed is skipped.",
    load: () => import("../checks/format.ts"),
  }),
  hook("post:edit:quality-gate", {
    on: ["post:file"],
    from: "standard",
    summary: "Runs the project's fast check (Biome, ruff or gofmt) on an edited file, and checks that JSON parses.",
    load: () => import("../checks/quality-gate.ts"),
  }),
  hook("post:edit:typecheck", {
    on: ["post:file", "stop"],
    from: "standard",
    summary:
      "When a turn ends, runs an incremental `tsc --noEmit` on the projects of the edited TypeScript files. Errors and time-outs go to the model, at most three times in a row.",
    wants: (event) => event.name === "stop" || isTypeScript(event.file),
    load: () => import("../checks/typecheck.ts"),
  }),
  hook("post:file:rules", {
    on: ["post:read", "post:file"],
    from: "standard",
    summary:
      "Gives the model the AGENTS.md, CLAUDE.md and `.rules` files above a file that it reads or edits: nearest first, by their globs, once each, and only those that the host does not load itself.",
    load: () => import("../checks/rules.ts"),
  }),
  hook("stop:console-audit", {
    on: ["session:start", "stop"],
    from: "standard",
    summary:
      "When a turn ends, lists each uncommitted `console.log` in the files changed during the conversation, once.",
    wants: (event) => event.name !== "stop" || !event.continued,
    load: () => import("../checks/console-audit.ts"),
  }),
];
