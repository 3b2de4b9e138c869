import path from "node:path";
import type { Command } from "commander";
import { readText } from "../platform/text.ts";
import { type Catalog, entriesOf, findFiles, readCatalog } from "./catalog.ts";
import { deadLinks } from "./checks/links.ts";
import { moduleFaults } from "./checks/modules.ts";
import { standaloneFaults } from "./checks/standalone.ts";
import { unknownUsage } from "./checks/usage.ts";

const PAGES = ["*.md", "examples/*.md", "{skills,commands,agents,docs}/**/*.md"];
const MOST_STANDING_BYTES = 4500;

/** All that is wrong with a plugin's Markdown and manifests, a line for each fault. `program` is the whole CLI. */
export function findFaults(root: string, program: Command): string[] {
  const { catalog, faults } = readCatalog(root);
  const bytes = standingBytes(catalog);
  return [
    ...faults,
    ...catalog.commands
      .filter(({ name }) => catalog.skills.some((skill) => skill.name === name))
      .map(({ file, name }) => `${file}: a skill is also named ${name}, and one would hide the other`),
    ...(bytes > MOST_STANDING_BYTES
      ? [`Names and descriptions take ${bytes} bytes of standing context, over the limit of ${MOST_STANDING_BYTES}`]
      : []),
    ...moduleFaults(root),
    ...catalog.skills.flatMap((skill) => standaloneFaults(root, skill)),
    ...findFiles(root, PAGES).flatMap((file) => {
      const { text } = readText(path.join(root, file));
      return [...deadLinks(root, file, text), ...unknownUsage(program, file, text)];
    }),
  ];
}

/** What Claude Code lists for the model in every conversation, under the names that it gives a plugin's entries. */
const standingBytes = (catalog: Catalog): number =>
  entriesOf(catalog)
    .filter((entry) => entry.kind === "agent" || !entry.data["disable-model-invocation"])
    .reduce((sum, { name, description }) => sum + Buffer.byteLength(`pawl:${name}${description}`), 0);
