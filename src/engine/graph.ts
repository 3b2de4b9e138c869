import { some } from "../platform/words.ts";

interface Node {
  id: string;
  depends_on?: string[] | null;
}

/** What makes a list impossible to work through, if anything. */
export function graphProblem(nodes: Node[], noun = "task"): string | undefined {
  const waitsOn = new Map<string, Set<string>>();
  const dependents = new Map(nodes.map(({ id }) => [id, [] as string[]]));
  for (const { id, depends_on } of nodes) {
    if (waitsOn.has(id)) return `two ${noun}s have the id ${id}`;
    const dependencies = new Set(depends_on);
    waitsOn.set(id, dependencies);
    for (const dependency of dependencies) {
      if (!dependents.get(dependency)?.push(id)) return `${id} depends on ${dependency}, which is not in the list`;
    }
  }

  const free = nodes.map(({ id }) => id).filter((id) => waitsOn.get(id)?.size === 0);
  for (const id of free) {
    waitsOn.delete(id);
    for (const dependent of dependents.get(id) ?? []) {
      waitsOn.get(dependent)?.delete(id);
      if (waitsOn.get(dependent)?.size === 0) free.push(dependent);
    }
  }
  return waitsOn.size > 0 ? `these ${noun}s depend on each other in a cycle: ${some(cycleIn(waitsOn), 12)}` : undefined;
}

/** Each node left still waits on another, so following the waits must come round. */
function cycleIn(waitsOn: Map<string, Set<string>>): string[] {
  const path = new Set<string>();
  let [id = ""] = waitsOn.keys();
  while (!path.has(id)) {
    path.add(id);
    [id = ""] = waitsOn.get(id) ?? [];
  }
  return [...path].slice([...path].indexOf(id));
}

/** Each node in the first layer that follows all its dependencies. Those that are not among the nodes do not count. */
export function layersOf<N extends { id: string; deps: string[] }>(nodes: N[]): N[][] {
  const left = new Set(nodes.map(({ id }) => id));
  const layers: N[][] = [];
  for (;;) {
    const layer = nodes.filter(({ id, deps }) => left.has(id) && !deps.some((dep) => left.has(dep)));
    if (layer.length === 0) return layers;
    for (const { id } of layer) left.delete(id);
    layers.push(layer);
  }
}
