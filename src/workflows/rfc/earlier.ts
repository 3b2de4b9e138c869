import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { openLedger } from "../../engine/history.ts";
import { listRuns } from "../../engine/runs.ts";
import { git, nulSeparated } from "../../platform/git.ts";
import type { Unit } from "./plan.ts";

const Recorded = z.object({ units: z.array(z.unknown()) });

/** The units whose commits are under HEAD and not reverted. Plans may share an id, so the whole unit must match. */
export async function landedEarlier(root: string, units: Unit[]): Promise<{ id: string; commit: string }[]> {
  const runs = listRuns(root);
  if (runs.length === 0) return [];
  const marks = ["--basic-regexp", "--grep=^Pawl-Run: .* rfc$", "--grep=^This reverts commit "];
  const log = await git({ root }, ["log", "-z", "--no-show-signature", "--format=%H%n%B", ...marks, "HEAD", "--"]);
  const landings = nulSeparated(log).flatMap((entry) => {
    const [, commit, run, id] = /^(\w+)\n.*\nPawl-Run: (\S+) (\S+) rfc\b/s.exec(entry) ?? [];
    const folder = runs.find((each) => each.id === run)?.folder;
    return commit && folder && !log.includes(`This reverts commit ${commit}`) ? [{ id, commit, folder }] : [];
  });
  const plans = new Map(
    [...new Set(landings.map(({ folder }) => folder))].map((folder) => [
      folder,
      Recorded.safeParse(openLedger(folder).history.start.input).data?.units,
    ]),
  );
  return units.flatMap((unit) => {
    const found = landings.find(
      ({ id, folder }) => id === unit.id && plans.get(folder)?.some((built) => isDeepStrictEqual(built, unit)),
    );
    return found ? [{ id: unit.id, commit: found.commit }] : [];
  });
}
