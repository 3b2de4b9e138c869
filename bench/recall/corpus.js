// Turns a folder of templates into files and labels. There, `=== PATH [ENCODING]` starts a file, `<<slot>>` is filled from
// slots.js, and a line that starts with `3× ` is written three times, each with new values.
import fs from "node:fs";
import path from "node:path";
import { seeded } from "./random.js";
import { FILTERS, slots } from "./slots.js";
import { VENDORS } from "./vendors.js";

const ENCODINGS = {
  utf8: (text) => Buffer.from(text),
  crlf: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  utf16le: (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  utf16be: (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
};

/** Files as `{file, bytes, cases}`. A case is `{label, first, last}`: one secret or look-alike, and its lines. */
export function corpus(seed, folder = "templates") {
  const render = lineRenderer(seeded(seed));
  return templates(path.join(import.meta.dirname, folder)).map(({ file, encoding, lines }) => {
    const written = [];
    const cases = [];
    for (const { text, label } of lines.map(render)) {
      const first = written.length + 1;
      written.push(...text.split("\n"));
      if (label) cases.push({ label, first, last: written.length });
    }
    return { file, bytes: ENCODINGS[encoding](`${written.join("\n")}\n`), cases };
  });
}

function templates(folder) {
  const names = fs.readdirSync(folder).sort();
  const sections = names.flatMap((name) => fs.readFileSync(path.join(folder, name), "utf8").split(/^=== /m).slice(1));
  return sections.map((section) => {
    const [heading, ...lines] = section.trimEnd().split(/\r?\n/);
    const [file, encoding = "utf8"] = heading.split(" ");
    return { file, encoding, lines: lines.flatMap(repeated) };
  });
}

function repeated(line) {
  const [, times = 1, text] = /^(?:(\d+)× )?(.*)$/.exec(line);
  return Array(Number(times)).fill(text);
}

function lineRenderer(random) {
  const groups = Object.entries(slots(random));
  // Planted keys have a deck of their own, so that every seed holds every format.
  const [planted, mentioned] = [random.deck(VENDORS), random.deck(VENDORS)];
  return (line) => {
    const vendor = line.includes("<<vendor") ? planted() : mentioned();
    const newline = `\n${/^ */.exec(line)[0]}`;
    const labels = [];
    const text = line.replace(/<<(\w+)(?:\|(\w+))?>>/g, (_, slot, filter) => {
      const [label, makers] = groups.find(([, group]) => slot in group) ?? [];
      if (!label) throw new Error(`There is no slot named "${slot}": ${line}`);
      if (label !== "unlabelled") labels.push(label);
      const value = makers[slot](vendor);
      return filter ? FILTERS[filter](value) : value.replaceAll("\n", newline);
    });
    if (labels.length > 1) throw new Error(`Findings are matched by line, so a line holds one case: ${line}`);
    return { text, label: labels[0] };
  };
}
