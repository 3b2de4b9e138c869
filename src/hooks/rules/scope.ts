import { minimatch } from "minimatch";
import { parseFrontMatter } from "../../catalog/front-matter.ts";

const KEYS = ["paths", "globs", "applyTo"];

/** Editors write `globs: *.ts`, which YAML would take for an alias. */
const BARE_GLOB = /^((?:paths|globs|applyTo):[ \t]*|[ \t]*- )([*{!][^\r\n]*)/gm;

/** Whether the globs in a rule's front matter take `file` in. `file` is from the rule's folder. */
export function covers(name: string, yaml: string, file: string): boolean {
  const mended = yaml.replace(BARE_GLOB, (_, key, glob) => key + JSON.stringify(glob));
  const data = parseFrontMatter(name, mended);
  const globs = KEYS.flatMap((key) => data[key])
    .flatMap((value) => (typeof value === "string" ? value.split(/,(?![^{]*\})/) : []))
    .map((glob) => glob.trim())
    .filter(Boolean);
  const matches = (glob: string) =>
    minimatch(file, glob.replace(/^!?(?:\.?\/)?/, "").replace(/\/$/, "/**"), { dot: true, matchBase: true });
  const wanted = globs.filter((glob) => !glob.startsWith("!"));
  const excluded = globs.some((glob) => glob.startsWith("!") && matches(glob));
  return data.alwaysApply === true || (!excluded && (wanted.length === 0 || wanted.some(matches)));
}
