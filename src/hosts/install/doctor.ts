import fs from "node:fs";
import manifest from "../../../package.json" with { type: "json" };
import { TARGETS } from "../../catalog/manifests.ts";
import { selectHooks } from "../../hooks/selection.ts";
import { asPawlError } from "../../platform/errors.ts";
import { excerpt, findOnPath, runProcess } from "../../platform/process.ts";
import { loadSettings } from "../../platform/settings.ts";
import { oneLine, some } from "../../platform/words.ts";
import { installsIn } from "./record.ts";
import { hookRegistrations } from "./registrations.ts";
import { HOSTS, inSite, type Site, siteOf } from "./targets.ts";

/** A `note` is worth knowing and harms nothing, such as an optional tool that is missing. */
type Verdict = { status: "ok"; detail: string } | { status: "note" | "problem"; detail: string; fix: string };
export type Finding = { id: string } & Verdict;

interface Tool {
  id: string;
  flag?: string;
  oldest?: string;
  /** What does not work without it. A tool that has none is required. */
  onlyFor?: string;
  fix: string;
}

const TOOLS: Tool[] = [
  { id: "node", oldest: "20", fix: "Install Node 20 or later, and put it on PATH." },
  // The newest flag that Pawl gives git is the `-z` of `worktree list`.
  { id: "git", oldest: "2.36", fix: "Install git 2.36 or later, and put it on PATH." },
  { id: "gh", onlyFor: "working with GitHub", fix: "Install the GitHub CLI, then run `gh auth login`." },
  {
    id: "tmux",
    flag: "-V",
    onlyFor: "keeping dev servers in a session",
    fix: "Install tmux with your package manager.",
  },
  ...TARGETS.map((id) => ({ id, onlyFor: `--backend ${id}`, fix: `Run \`npm install -g ${HOSTS[id].package}\`.` })),
];

export async function diagnose(project: string): Promise<Finding[]> {
  const sites = TARGETS.flatMap((target) => [siteOf(target, "user", project), siteOf(target, "project", project)]);
  const checks: [string, () => Verdict | undefined | Promise<Verdict>][] = [
    ...TOOLS.map((tool): (typeof checks)[number] => [tool.id, () => checkTool(tool, project)]),
    ["agent", checkAnyAgent],
    ["settings", () => checkSettings(project)],
    ["hooks:claude", () => checkHooks("claude", project)],
    ["hooks:opencode", () => checkHooks("opencode", project)],
    ...sites.map((site): (typeof checks)[number] => [
      `install:${site.target}:${site.scope}`,
      () => checkInstall(site, project),
    ]),
  ];
  const findings = checks.map(async ([id, check]): Promise<Finding[]> => {
    try {
      const verdict = await check();
      return verdict ? [{ id, ...verdict }] : [];
    } catch (error) {
      const { message, next } = asPawlError(error);
      return [{ id, status: "problem", detail: message, fix: next }];
    }
  });
  return (await Promise.all(findings)).flat();
}

async function checkTool({ id, flag = "--version", oldest, onlyFor, fix }: Tool, cwd: string): Promise<Verdict> {
  const lacking = (why: string): Verdict =>
    onlyFor
      ? { status: "note", detail: `${why}; needed only for ${onlyFor}`, fix }
      : { status: "problem", detail: why, fix };
  if (!findOnPath(id)) return lacking("not on PATH");
  const output = excerpt(2000);
  const end = await runProcess({ command: id, args: [flag], cwd, timeoutMs: 30_000, onStdout: output.add });
  if (end.how !== "exited" || end.code !== 0) return lacking(`\`${id} ${flag}\` failed`);
  const version = /\d+\.\d[\w.]*/.exec(output.text())?.[0] ?? oneLine(output.text(), 60);
  if (oldest && !isAtLeast(version, oldest)) return lacking(`${version} is too old`);
  if (id === "opencode" && isAtLeast(version, "2")) {
    return {
      status: "note",
      detail: `${version} does not run Pawl's plugin, so no guard is on there`,
      fix: "Use OpenCode 1.",
    };
  }
  return { status: "ok", detail: version };
}

const isAtLeast = (version: string, oldest: string) =>
  /^\d/.test(version) && version.localeCompare(oldest, "en", { numeric: true }) >= 0;

function checkAnyAgent(): Verdict | undefined {
  if (TARGETS.some((target) => findOnPath(target))) return undefined;
  return { status: "problem", detail: "no agent CLI is on PATH", fix: `Install one of ${TARGETS.join(", ")}.` };
}

async function checkSettings(project: string): Promise<Verdict> {
  loadSettings(project);
  const { problems } = await selectHooks(project);
  if (problems.length === 0) return { status: "ok", detail: "valid" };
  return { status: "problem", detail: problems.join(" "), fix: "Correct them. `pawl hooks` lists every hook's id." };
}

function checkHooks(target: "claude" | "opencode", project: string): Verdict {
  const found = hookRegistrations(target, project);
  const detail = found.map(({ where }) => where).join(" and ");
  if (found.length < 2) return { status: "ok", detail: detail ? `registered by ${detail}` : "not registered" };
  const fix = `Keep one: ${[...new Set(found.map(({ undo }) => undo))].join(", or ")}.`;
  return { status: "problem", detail: `registered more than once, by ${detail}`, fix };
}

function checkInstall(site: Site, project: string): Verdict | undefined {
  const record = installsIn(site.scope, project, [site.target])[0]?.record;
  if (!record) return undefined;
  const fix = `Run \`pawl install --target ${site.target}${site.scope === "project" ? " --project" : ""}\`.`;
  const missing = Object.keys(record.files).filter((file) => !fs.existsSync(inSite(site, file)));
  if (record.state === "unfinished") return { status: "problem", detail: "it was interrupted", fix };
  if (missing.length > 0) return { status: "problem", detail: `${site.folder} lacks ${some(missing, 3)}`, fix };
  const detail = `${record.pawl}, profile ${record.profile}, in ${site.folder}`;
  if (record.pawl === manifest.version) return { status: "ok", detail };
  return { status: "note", detail: `${detail}; this is ${manifest.version}`, fix };
}
