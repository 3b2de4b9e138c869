import { layersOf } from "../../engine/graph.ts";

// Who goes when. Nothing here touches git, an agent, the journal or the clock.

export interface Node {
  id: string;
  deps: string[];
}

/** For each node, the weight of the heaviest chain that starts with it. */
function remainingPaths<N extends Node>(nodes: N[], weigh: (node: N) => number): Map<string, number> {
  const paths = new Map<string, number>();
  for (const node of layersOf(nodes).flat().reverse()) {
    const path = weigh(node) + (paths.get(node.id) ?? 0);
    paths.set(node.id, path);
    for (const dep of node.deps) paths.set(dep, Math.max(paths.get(dep) ?? 0, path));
  }
  return paths;
}

/** Does `work` once there is room for it. */
export type Turn = <T>(work: () => Promise<T>) => Promise<T>;

/** Room for `size` jobs at once. The highest rank goes first, and equals go in the order that they came. */
export function createSlots(size: number): (rank: number) => Turn {
  const waiting: { rank: number; admit(): void }[] = [];
  let free = size;
  // Deferred, so that jobs which became ready together are ranked together.
  const admitNext = () =>
    setImmediate(() => {
      waiting.sort((a, b) => b.rank - a.rank);
      for (const { admit } of waiting.splice(0, free)) {
        free--;
        admit();
      }
    });
  return (rank) => async (work) => {
    await new Promise<void>((admit) => {
      waiting.push({ rank, admit });
      admitNext();
    });
    try {
      return await work();
    } finally {
      free++;
      admitNext();
    }
  };
}

export interface Blocked {
  kind: "blocked";
  /** The failed nodes that it waits for, directly or not. */
  by: string[];
}

/**
 * Starts each node once its own dependencies have landed. `work` takes a `turn` for whatever needs a slot, and the
 * longest remaining path gets the next one. After an error no turn begins; those under way finish, and it is thrown.
 */
export async function schedule<N extends Node, End extends { kind: "landed" | "failed" }>(
  nodes: N[],
  { slots, weigh }: { slots: number; weigh(node: N): number },
  work: (node: N, turn: Turn) => Promise<End>,
): Promise<Map<string, End | Blocked>> {
  const ranks = remainingPaths(nodes, weigh);
  const turnAt = createSlots(slots);
  const ends = new Map<string, End | Blocked>();
  const ending = new Map<string, Promise<unknown>>();
  const errors: unknown[] = [];

  async function follow(node: N): Promise<void> {
    await Promise.all(node.deps.map((dep) => ending.get(dep)));
    if (errors.length > 0) return;
    const by = blockersOf(node, ends);
    const turn: Turn = (job) =>
      turnAt(ranks.get(node.id) ?? 0)(() => (errors.length > 0 ? Promise.reject(errors[0]) : job()));
    ends.set(node.id, by.length > 0 ? { kind: "blocked", by } : await work(node, turn));
  }

  for (const node of layersOf(nodes).flat())
    ending.set(
      node.id,
      follow(node).catch((error) => errors.push(error)),
    );
  await Promise.all(ending.values());
  if (errors.length > 0) throw errors[0];
  return ends;
}

export function blockersOf({ deps }: Node, ends: Map<string, { kind: "landed" | "failed" } | Blocked>): string[] {
  const blockers = deps.flatMap((dep) => {
    const end = ends.get(dep);
    if (end?.kind === "blocked") return end.by;
    return end?.kind === "failed" ? [dep] : [];
  });
  return [...new Set(blockers)];
}
