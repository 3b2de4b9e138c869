import fs from "node:fs";
import path from "node:path";
import { z } from "zod";
import { ifPresent, listFolder } from "../platform/files.ts";
import { tryJson } from "../platform/json.ts";
import type { Supervision } from "../platform/process.ts";
import { endTree, identify, isAlive } from "../platform/process-tree.ts";
import { OWNER_ONLY, privateFolder, statePath } from "../platform/state.ts";
import type { Watchdog } from "../platform/watchdog.ts";

// A killed runner cannot end its children. Its watchdog asks them to stop, and each is also on record while it lives,
// so that the next run can end any that did not.

const Id = z.object({ pid: z.int().gt(1), started: z.string() });
const Child = z.object({
  version: z.literal(1),
  parent: Id.extend({ pid: z.int() }),
  tree: Id.extend({ marker: z.string().startsWith("PAWL_TREE_") }),
});

export function trackChildren(root: string, watchdog: Watchdog): NonNullable<Supervision["track"]> {
  const folder = privateFolder(statePath(root, "children"));
  const parent = identify(process.pid);
  return (tree, letFinish) => {
    const file = path.join(folder, `${tree.marker}.json`);
    fs.writeFileSync(file, JSON.stringify({ version: 1, parent, tree }), { mode: OWNER_ONLY });
    const unwatch = letFinish ? undefined : watchdog.watch(tree.pid);
    return () => {
      unwatch?.();
      fs.rmSync(file, { force: true });
    };
  };
}

/** Ends what killed runs left behind in this project, and says whether anything was still running. */
export async function endOrphans(root: string): Promise<boolean> {
  const folder = statePath(root, "children");
  const ending = listFolder(folder).flatMap((name) => {
    const file = path.join(folder, name);
    const child = Child.safeParse(tryJson(ifPresent(() => fs.readFileSync(file, "utf8")) ?? "")).data;
    if (!child || isAlive(child.parent)) return [];
    const running = isAlive(child.tree);
    return endTree(child.tree).then(() => {
      fs.rmSync(file, { force: true });
      return running;
    });
  });
  return (await Promise.all(ending)).includes(true);
}
