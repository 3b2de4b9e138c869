import { messageOf } from "../../platform/errors.ts";
import { findFiles } from "../catalog.ts";
import { filesOf, loadManifests, type Manifests, MODULES_FILE, PROFILES_FILE, resolveModules } from "../manifests.ts";

const INSTALLED = ["{skills,commands,agents,hooks,scripts}/**", ".mcp.json"];

export function moduleFaults(root: string): string[] {
  let manifests: Manifests;
  try {
    manifests = loadManifests(root);
  } catch (error) {
    return messageOf(error).split("\n");
  }
  const { modules, profiles } = manifests;
  const held = new Set(filesOf(root, modules));
  return [
    ...findFiles(root, INSTALLED)
      .filter((file) => !held.has(file))
      .map((file) => `${file}: it is in no module of ${MODULES_FILE}`),
    ...modules.flatMap(({ id, paths }) =>
      paths
        .filter((pattern) => filesOf(root, [{ paths: [pattern] }]).length === 0)
        .map((pattern) => `${MODULES_FILE}: ${id}: nothing is at ${pattern}`),
    ),
    ...modules.flatMap(({ id, targets }) =>
      attempt(`${MODULES_FILE}: ${id}`, () =>
        targets
          .filter((target) => resolveModules(manifests, { target, with: [id] }).skipped.length > 0)
          .map((target) => `it depends on a module that is not for ${target}`),
      ),
    ),
    ...profiles.flatMap(({ id, modules: listed }) =>
      listed
        .filter((name) => name !== "*" && !modules.some((module) => module.id === name))
        .map((name) => `${PROFILES_FILE}: ${id}: there is no module ${name}`),
    ),
  ];
}

function attempt(where: string, check: () => string[]): string[] {
  try {
    return check().map((fault) => `${where}: ${fault}`);
  } catch (error) {
    return [`${where}: ${messageOf(error)}`];
  }
}
