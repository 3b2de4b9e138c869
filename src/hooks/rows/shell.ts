import { type Hook, hook } from "../hook.ts";

/** Whether a command line may hold one of these words, however it is quoted. It only spares loading the parser. */
const mentions = (words: RegExp, command: string) => words.test(command.replace(/["'\\]/g, ""));

/** With an expansion in it, a line can run words that it does not spell. */
const EXPANDS = /[$`{]/;
const RISKY = /rm\b|rimraf|rmdir|\b(rd|ri|del)\b|remove-item|-delete|git(?! (status|diff|log|show)\b)|sh\b/i;
const SERVING =
  /dev|serve|start|preview|storybook|vite\b|corn|daphne|puma|nodemon|rails|flask|fastapi|streamlit|php|next\b|parcel|watch|--hot|boot|rackup|jupyter|\b(ng|nx|ember|jekyll) s\b/i;

const mayPush = ({ command }: { command: string }) => mentions(/push/, command);

export const SHELL_HOOKS: Hook[] = [
  hook("pre:bash:destructive", {
    on: ["pre:bash"],
    from: "minimal",
    safety: true,
    summary:
      "Blocks what discards work for good or skips git's hooks: a hard reset, a forced clean, checkout or push, restoring the whole tree, clearing the stash, `--no-verify`, and removing `/`, home, the project or `.git`. Warns when it cannot judge a command.",
    wants: ({ command }) => EXPANDS.test(command) || RISKY.test(command) || mentions(RISKY, command),
    load: () => import("../checks/destructive.ts"),
  }),
  hook("pre:bash:review-gate", {
    on: ["pre:bash"],
    from: "minimal",
    safety: true,
    summary:
      "Blocks pushing a branch whose santa review is NAUGHTY, or an open-source stage that has not passed verification.",
    wants: mayPush,
    load: () => import("../checks/review-gate.ts"),
  }),
  hook("pre:bash:dev-server", {
    on: ["pre:bash"],
    from: "standard",
    summary:
      "Moves a foreground dev server into tmux, or else into the host's background run, and says how to read its log. Under `strict` it blocks instead.",
    wants: ({ command, background }) => !background && mentions(SERVING, command.replaceAll("/dev/", "")),
    load: () => import("../checks/dev-server.ts"),
  }),
  hook("pre:bash:tmux-reminder", {
    on: ["pre:bash"],
    from: "strict",
    summary: "Suggests tmux for installs, builds and test runs.",
    wants: ({ command, background }) =>
      !background && mentions(/npm|yarn|bun|install|build|test|docker|make|mvn|gradle|jest|tox/, command),
    load: () => import("../checks/tmux-reminder.ts"),
  }),
  hook("pre:bash:git-push-reminder", {
    on: ["pre:bash"],
    from: "strict",
    summary: "Asks for a look at what a push sends.",
    wants: mayPush,
    load: () => import("../checks/git-push-reminder.ts"),
  }),
];
