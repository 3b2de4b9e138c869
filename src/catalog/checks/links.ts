import fs from "node:fs";
import path from "node:path";
import { unescape as decode } from "node:querystring";
import { isInside } from "../../platform/files.ts";
import { readText } from "../../platform/text.ts";
import { anchorsOf, linksOf } from "../markdown.ts";

/** Links to other sites are not followed, so that the check needs no network. */
export function deadLinks(root: string, file: string, markdown: string): string[] {
  const page = path.join(root, file);
  // A skill is installed without anything around it.
  const home = /^skills\/[^/]+/.exec(file)?.[0] ?? "";

  function faultOf(link: string): string | undefined {
    if (/^([a-z][a-z0-9+.-]*:|\/\/)/i.test(link)) return undefined;
    const [place = "", anchor] = link.split("#").map((part) => decode(part));
    const target = place ? path.join(place.startsWith("/") ? root : path.dirname(page), place) : page;
    if (!isInside(path.join(root, home), target)) return `leaves ${home || "the repository"}`;
    if (!fs.existsSync(target)) return "leads to no file";
    if (anchor && target.endsWith(".md") && !anchorsOf(readText(target).text).has(anchor)) return "leads to no heading";
    return undefined;
  }

  return linksOf(markdown).flatMap(({ line, text }) => {
    const fault = faultOf(text);
    return fault ? [`${file}:${line}: the link ${text} ${fault}`] : [];
  });
}
