import { git, nulSeparated, type Repo } from "../../../platform/git.ts";
import { decodeText } from "../../../platform/text.ts";
import { REPORTS } from "../stage/record.ts";
import { TOO_LARGE } from "./content.ts";
import { type Hit, type Omission, remark } from "./finding.ts";
import { dangerHits, type Inspector } from "./inspect.ts";
import { readObjects } from "./objects.ts";

export interface History {
  hits: Hit[];
  unread: Omission[];
  commits: number;
}

/** A path that a blob has had, and a commit that put it there. */
interface Place {
  file: string;
  commit: string;
}

const linesOf = (output: string) => output.split("\n").filter(Boolean);

/** Checks all that any ref reaches. `scanned` gives the blob of each file in the work tree, which was read there. */
export async function scanHistory(
  repo: Repo,
  inspector: Inspector,
  scanned: Map<string, string>,
  stage: boolean,
): Promise<History> {
  const [objects, places, refs, shallow] = await Promise.all([
    git(repo, ["rev-list", "--all", "--objects", "--no-object-names", "--missing=allow-promisor"]).then(linesOf),
    placesOfBlobs(repo),
    git(repo, ["for-each-ref", "--format=%(refname)"]),
    git(repo, ["rev-parse", "--is-shallow-repository"]),
  ]);
  const history: History = { hits: [], unread: [], commits: 0 };
  const add = (hits: Hit[], commit?: string) => {
    for (const hit of hits) history.hits.push({ ...hit, category: "history", commit: commit?.slice(0, 12) });
  };
  const formerPlaces = (id: string) => places.get(id)?.filter(({ file }) => scanned.get(file) !== id);
  const alreadyRead = new Set(scanned.values());
  const wanted = [...new Set([...objects, ...places.keys()])].filter((id) => formerPlaces(id)?.length !== 0);

  await readObjects(repo, wanted, ({ id, type, bytes }) => {
    const [first = { file: ".git", commit: id }, ...others] = formerPlaces(id) ?? [];
    const omit = (reason: string) =>
      history.unread.push({ file: first.file, reason: `${reason}, in ${first.commit.slice(0, 12)}` });
    const checkName = ({ file, commit }: Place) =>
      add(
        dangerHits(file, () => (bytes ? decodeText(bytes).text : "")),
        commit,
      );
    if (type === "commit") history.commits++;
    if (!bytes) omit(type === "missing" ? "missing from this clone" : TOO_LARGE);
    if (type === "tree") return;
    others.forEach(checkName);
    if (!bytes || alreadyRead.has(id)) return checkName(first);
    if (type !== "blob") return add(inMessage(inspector, bytes, stage), id);
    const { hits, content } = inspector.file(bytes, first.file);
    add(hits, first.commit);
    if (content.kind === "binary" && content.unread) omit(content.unread);
  });

  const paths = new Set([...places.values()].flat().map(({ file }) => file));
  add(inspector.names([...paths].filter((file) => !scanned.has(file))));
  add(inspector.text(refs, ".git").map((hit) => ({ ...hit, line: 0 })));
  if (shallow === "true") history.unread.push({ file: ".git", reason: "a shallow clone, which lacks older commits" });
  if (stage) {
    const reports = Object.values(REPORTS).filter((report) => paths.has(report));
    add(reports.map((file) => remark(file, "history", "report-committed", "critical", "a private report")));
  }
  return history;
}

/** A commit or a tag, with its author. Outside a stage, authors sign with their own address on purpose. */
function inMessage(inspector: Inspector, bytes: Buffer, stage: boolean): Hit[] {
  return inspector.text(decodeText(bytes).text, ".git").map((hit) => {
    return { ...hit, line: 0, severity: hit.rule === "personal-email" && !stage ? "warning" : hit.severity };
  });
}

/** `rev-list` names a blob once, but each of its names may be a dangerous one. */
async function placesOfBlobs(repo: Repo): Promise<Map<string, Place[]>> {
  const commits = await git(repo, ["rev-list", "--all", "--reverse"]);
  const flags = ["--stdin", "--root", "-m", "-r", "-z", "--raw", "--no-renames", "--no-abbrev"];
  const fields = nulSeparated(await git(repo, ["diff-tree", ...flags], { input: commits && `${commits}\n` }));
  const places = new Map<string, Place[]>();
  const seen = new Set<string>();
  let commit = "";
  for (let at = 0; at < fields.length; at++) {
    const field = fields[at] ?? "";
    if (!field.startsWith(":")) {
      commit = field;
      continue;
    }
    const [, mode, , id = "", change] = field.split(" ");
    const file = fields[++at] ?? "";
    const isSubmodule = mode === "160000";
    if (change === "D" || isSubmodule || seen.has(id + file)) continue;
    seen.add(id + file);
    if (!places.has(id)) places.set(id, []);
    places.get(id)?.push({ file, commit });
  }
  return places;
}
