import apache from "./licenses/Apache-2.0.md";
import bsd from "./licenses/BSD-3-Clause.md";
import gpl from "./licenses/GPL-3.0.md";
import mit from "./licenses/MIT.md";

// MIT and BSD are the texts of the SPDX licence list, Apache and GPL those of Debian's common-licenses.

/** `holder` is the blank to fill in. Apache and GPL are used verbatim: their blanks are part of an instruction. */
const LICENSES: Record<string, { text: string; holder?: string }> = {
  MIT: { text: mit, holder: "<year> <copyright holders>" },
  "Apache-2.0": { text: apache },
  "GPL-3.0": { text: gpl },
  "BSD-3-Clause": { text: bsd, holder: "<year> <owner>" },
};

export const LICENSE_IDS = Object.keys(LICENSES);

export const LICENSE_FILE = /^(?:(?:un)?licen[cs]e|copying)(?:-[\w.-]+|\.(?:md|txt|rst|markdown|lesser))?$/i;

/** The id of a licence that Pawl has the text of, however it was spelled. */
export const licenseId = (spelling: string): string | undefined =>
  LICENSE_IDS.find((id) => id.toLowerCase() === spelling.toLowerCase().replace(/-(?:only|or-later)$/, ""));

export function licenseText(id: string, copyright: string): string {
  const license = LICENSES[id];
  if (!license) throw new Error(`There is no text for the licence ${id}.`);
  return license.holder ? license.text.replace(license.holder, () => copyright) : license.text;
}

/** Open licences use these words too, but beside a grant. */
export const looksClosed = (text: string): boolean =>
  /proprietary|confidential|all rights reserved/i.test(text) &&
  !/permission (?:is hereby granted|to use)|redistribution and use|public licen[cs]e|apache licen[cs]e/i.test(text);
