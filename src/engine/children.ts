import fs from "node:fs";
import path from "node:path";
import { z } from "zod";
import { ifPresent, listFolder } from "../platform/files.ts";
import { tryJson } from "../platform/json.ts";
import type { Supervision } from "../platform/process.ts";
import { endTree, identify, isAlive } from "../platform/process-tree.ts";
import { OWNER_ONLY, privateFolder, statePath } from "../platform/state.ts";

// A killed runner cannot end its children, so each is on record while it lives, for the next run to find.

const Id = z.object({ pid: z.int().gt(1), started: z.string() });
const Child = z.object({
  version: z.literal(1),
  parent: Id.extend({ pid: z.int() }),
  tree: Id.extend({ marker: z.string().startsWith("PAWL_TREE_") }),
});

export function trackChildren(root: string): NonNullable<Supervision["track"]> {
  const folder = privateFolder(statePath(root, "children"));
  const parent = identify(process.pid);
  return (tree) => {
    const file = path.join(folder, `${tree.marker}.json`);
    fs.writeFileSync(file, JSON.stringify({ version: 1, parent, tree }), { mode: OWNER_ONLY });
    return () => fs.rmSync(file, { force: true });
  };
}

/** Ends what killed runs left behind in this project, and says how many such children were on record. */
export async function endOrphans(root: string): Promise<number> {
  const folder = statePath(root, "children");
  const ending = listFolder(folder).flatMap((name) => {
    const file = path.join(folder, name);
    const child = Child.safeParse(tryJson(ifPresent(() => fs.readFileSync(file, "utf8")) ?? "")).data;
    if (!child || isAlive(child.parent)) return [];
    return endTree(child.tree).then(() => fs.rmSync(file, { force: true }));
  });
  return (await Promise.all(ending)).length;
}
