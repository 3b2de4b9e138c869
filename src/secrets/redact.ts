import { createHash } from "node:crypto";

/** All of a secret that may ever be shown: four characters, or fewer where that would be most of it. */
export const preview = (value: string): string =>
  `${[...value.slice(0, 8)].slice(0, Math.min(4, value.length >> 1)).join("")}…`;

/** Names one secret in one file, so that settings can accept it. It stays the same when lines move. */
export const fingerprint = (file: string, rule: string, value: string): string =>
  createHash("sha256").update(`${file}\0${rule}\0${value}`).digest("hex").slice(0, 16);
