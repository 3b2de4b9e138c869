import { spawn } from "node:child_process";
import { requireSecure } from "./address.ts";

/** None of these goes through a shell, which would read the `&` in a URL. */
const OPENERS: Partial<Record<NodeJS.Platform, [string, ...string[]]>> = {
  darwin: ["open"],
  win32: ["rundll32", "url.dll,FileProtocolHandler"],
};

/** The browser is the user's and outlives Pawl. If none starts, the printed URL still serves. */
export function openBrowser(url: URL): void {
  const [command, ...args] = OPENERS[process.platform] ?? ["xdg-open"];
  spawn(command, [...args, requireSecure(url).href], { stdio: "ignore", detached: true })
    .on("error", () => {})
    .unref();
}
