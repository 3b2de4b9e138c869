import fs from "node:fs";
import path from "node:path";
import { isInside } from "../../../platform/files.ts";
import { git, nulSeparated, type Repo } from "../../../platform/git.ts";
import { decodeText } from "../../../platform/text.ts";
import { isDependencyOrCache } from "../rules/dependencies.ts";
import { documentedIn } from "../rules/variables.ts";
import { REPORTS } from "../stage/record.ts";
import { acceptedFor } from "./accepted.ts";
import { disclose, masker } from "./disclose.ts";
import { type Acceptance, type Hit, type Omission, remark, type Verification, verdictOf } from "./finding.ts";
import { scanHistory } from "./history.ts";
import { createInspector, type Inspector } from "./inspect.ts";
import { openRepository } from "./repository.ts";
import type { Share } from "./share.ts";
import { type SourceSecret, secretsOf } from "./source.ts";
import { scanFiles } from "./threads.ts";
import { type Tree, walk } from "./walk.ts";

export interface VerifyRequest {
  folder: string;
  /** The private project, none of whose secret values may survive. */
  source?: string;
  /** What `secretsOf` gave for the source, if the caller has it already. */
  sourceSecrets?: readonly SourceSecret[];
  internal: string[];
  /** By default, what settings accept for this folder. */
  accepted?: Acceptance[];
  stage: boolean;
  /** Leave out all that git ignores, and not only dependencies and caches. */
  skipIgnored?: boolean;
}

/** Reads a folder and its history, and changes nothing. */
export async function verifyFolder(request: VerifyRequest): Promise<Verification> {
  const { folder, source, internal, stage, accepted = acceptedFor(folder, stage) } = request;
  const hasSource = source !== undefined && fs.existsSync(source);
  const known = hasSource ? (request.sourceSecrets ?? (await secretsOf(source))).map(({ value }) => value) : [];
  const inspector = createInspector({ internal, known });
  const repository = await openRepository(folder);
  const tree = walk(folder, repository ? await skipping(repository.repo, request) : () => undefined);
  const scanning = scanFiles({ folder, files: tree.files, internal, known, hash: repository?.hash });
  const inNames = inspector.names([...tree.files, ...[...tree.links, ...tree.unread].map(({ file }) => file)]);
  const share = await scanning;
  const history = repository && (await scanHistory(repository.repo, inspector, new Map(share.blobs), stage));

  const present = [
    ...share.hits,
    ...inNames,
    ...tree.links.flatMap((link) => linkHits(folder, link, inspector)),
    ...undocumented(folder, tree, share),
  ];
  const hits = [...present, ...onlyInHistory(history?.hits ?? [], present)];
  const commits = history?.commits ?? 0;
  if (stage && commits !== 1) {
    hits.push(remark(".git", "history", "commit-count", "critical", `${commits} commits, where a stage has one`));
  }
  if (source && !hasSource) {
    hits.push(
      remark(".", "secrets", "source-missing", "warning", "the source is gone, so nothing was compared with it"),
    );
  }

  const inSkippedNames = inspector.names(tree.skipped.map(({ file }) => file));
  const secrets = [...hits, ...inSkippedNames].filter(({ kind }) => kind === "secret");
  const mask = masker([...known, ...secrets.map(({ value }) => value)]);
  const listed = (omissions: Omission[]) => omissions.map((one) => ({ ...one, file: mask(one.file) })).sort(byFile);
  const all = hits.sort(byWeight).map((hit) => disclose(hit, mask));
  const reasons = new Map(accepted.map((entry) => [entry.fingerprint, { ...entry, reason: mask(entry.reason) }]));
  const findings = all.filter(({ fingerprint }) => !reasons.has(fingerprint));
  const unread = listed([...tree.unread, ...share.unread, ...(history?.unread ?? [])]);
  return {
    verdict: verdictOf(findings, unread),
    findings,
    accepted: all.flatMap((finding) => {
      const acceptance = reasons.get(finding.fingerprint);
      return acceptance ? [{ ...finding, ...acceptance }] : [];
    }),
    unread,
    skipped: listed(tree.skipped),
    scanned: {
      files: share.files,
      bytes: share.bytes,
      commits: history ? commits : null,
      sourceSecrets: hasSource ? known.length : null,
    },
    commit: repository?.head ?? null,
  };
}

const compare = (a: string, b: string) => Number(a > b) - Number(a < b);
const byFile = (a: { file: string }, b: { file: string }) => compare(a.file, b.file);
const byWeight = (a: Hit, b: Hit) => compare(a.severity, b.severity) || byFile(a, b) || a.line - b.line;

/** Only what git ignores is ever left out, and git ignores nothing that is tracked. */
async function skipping(repo: Repo, { folder, stage, skipIgnored }: VerifyRequest) {
  const flags = ["-z", "--others", "--ignored", "--exclude-standard", "--directory"];
  const ignored = new Set(nulSeparated(await git(repo, ["ls-files", ...flags])));
  const reports: string[] = stage ? Object.values(REPORTS) : [];
  return (file: string): string | undefined => {
    if (!ignored.has(file)) return undefined;
    if (reports.includes(file)) return "a report, which is never committed";
    if (isDependencyOrCache(folder, file)) return "a dependency or cache that git ignores";
    return skipIgnored ? "ignored by git" : undefined;
  };
}

function linkHits(folder: string, { file, target }: Tree["links"][number], inspector: Inspector): Hit[] {
  const leaves = path.isAbsolute(target) || !isInside(folder, path.resolve(folder, path.dirname(file), target));
  return [
    ...inspector.text(target, file).map((hit) => ({ ...hit, line: 0 })),
    ...(leaves ? [remark(file, "files", "outside-link", "warning", "a link that leaves the folder")] : []),
  ];
}

const ENV_EXAMPLE = /(?:^|\/)(?:\.env(?:\.\w+)?\.(?:example|sample|template|dist)|example\.env)$/;

/** A test sets its own variables, and quotes code that reads others. */
const TEST_FILE = /(?:^|\/)(?:tests?|__tests__|spec)\/|[._](?:test|spec)\.\w+$/;

/** The first use of each variable that no example file names. */
function undocumented(folder: string, { files }: Tree, { variables, unread }: Share): Hit[] {
  const examples = files.filter((file) => ENV_EXAMPLE.test(file) && !unread.some((omitted) => omitted.file === file));
  const texts = examples.map((file) => decodeText(fs.readFileSync(path.join(folder, file))).text);
  const named = new Set(texts.flatMap(documentedIn));
  return variables
    .sort(byFile)
    .filter(({ file, value }) => !TEST_FILE.test(file) && !named.has(value) && named.add(value));
}

/** Each leak once, however many versions of its file had it. */
function onlyInHistory(past: Hit[], present: Hit[]): Hit[] {
  const keyOf = ({ file, rule, value }: Hit) => `${file}\0${rule}\0${value}`;
  const seen = new Set(present.map(keyOf));
  return past.filter((hit) => !seen.has(keyOf(hit)) && seen.add(keyOf(hit)));
}
