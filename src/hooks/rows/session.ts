import type { HookEvent } from "../event.ts";
import { type Hook, hook } from "../hook.ts";

/** Claude Code's transcript tells of tool calls later and all at once. Elsewhere they are noted as they come. */
const needsNoting = ({ name, host }: HookEvent) => !name.startsWith("post:") || host !== "claude";

const hasDesktop = ({ DISPLAY, WAYLAND_DISPLAY } = process.env) =>
  process.platform === "darwin" || !!(DISPLAY || WAYLAND_DISPLAY);

const MAY_BUILD = /build|compile|\b(?:tsc|make|ninja|webpack|rollup|mvnw?|gradlew?)\b/;

export const SESSION_HOOKS: Hook[] = [
  hook("pre:security-monitor", {
    on: ["pre:bash", "pre:file"],
    from: "opt-in",
    safety: true,
    summary:
      "Scans shell commands and written content for secrets. Blocks critical findings, warns on the rest, honours `secrets.accepted` and keeps a redacted audit log.",
    load: () => import("../checks/security-monitor.ts"),
  }),
  hook("post:bash:pr-logger", {
    on: ["post:bash"],
    from: "standard",
    summary: "After `gh pr create`, gives the pull request's URL and the commands to review it.",
    wants: ({ command, output }) => command.includes("gh") && output.includes("/pull/"),
    load: () => import("../checks/pr-logger.ts"),
  }),
  hook("post:bash:build-analysis", {
    on: ["post:bash"],
    from: "standard",
    summary:
      "After a build, passed or failed, gives a short digest of its errors and warnings. A clean build gets none.",
    wants: ({ command }) => MAY_BUILD.test(command),
    load: () => import("../checks/build-analysis.ts"),
  }),
  hook("session:start", {
    on: ["session:start"],
    from: "minimal",
    summary:
      "Names the package manager and sums up this project's last session, marked as history. After a compaction, the summary is the conversation's own.",
    load: () => import("../checks/session-start.ts"),
  }),
  hook("pre:compact", {
    on: ["pre:compact"],
    from: "minimal",
    summary: "Saves the conversation's summary before it is compacted.",
    load: () => import("../checks/session-summary.ts"),
  }),
  hook("stop:session-summary", {
    on: ["stop", "post:bash", "post:file"],
    from: "minimal",
    summary:
      "Saves a summary after each turn: requests, changed files, commands and the last reply, with secrets redacted. A project keeps its latest 20, for 30 days.",
    wants: needsNoting,
    load: () => import("../checks/session-summary.ts"),
  }),
  hook("session:end", {
    on: ["session:end"],
    from: "minimal",
    summary: "Saves the summary when the session ends, so that an interrupted turn is in it too.",
    load: () => import("../checks/session-summary.ts"),
  }),
  hook("stop:cost-tracker", {
    on: ["stop", "session:end"],
    from: "minimal",
    summary:
      "Records the tokens of each message once, subagents included, reading only what is new in the transcript. `pawl hooks cost` shows the estimated cost.",
    wants: ({ transcript }) => !!transcript,
    load: () => import("../checks/cost-tracker.ts"),
  }),
  hook("stop:patterns", {
    on: ["stop", "post:bash", "post:file"],
    from: "standard",
    summary:
      "Notes your corrections, and failures that were fixed more than once, as candidate lessons for `pawl hooks lessons`.",
    wants: needsNoting,
    load: () => import("../checks/patterns.ts"),
  }),
  hook("stop:desktop-notify", {
    on: ["stop"],
    from: "standard",
    summary: "Shows a desktop notification when the agent ends its turn, on macOS and on Linux with `notify-send`.",
    wants: ({ agent }) => !agent && hasDesktop(),
    load: () => import("../checks/desktop-notify.ts"),
  }),
];
