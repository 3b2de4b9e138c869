import { execFile } from "node:child_process";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";

const FLAGS = [
  "--headless",
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  // Chromium does not start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];

/** The document that the `chromium` on the PATH makes of a file, after any script in it has run. */
export async function domOf(world, file) {
  const profile = path.join(world.base, "chromium");
  const args = [...FLAGS, `--user-data-dir=${profile}`, "--dump-dom", pathToFileURL(file).href];
  const env = { PATH: process.env.PATH, HOME: profile };
  return (await promisify(execFile)("chromium", args, { env, maxBuffer: 2 ** 26 })).stdout;
}
