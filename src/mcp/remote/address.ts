import { badInput } from "../../platform/errors.ts";
import { shellWord } from "../../platform/quoting.ts";

const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/;

export function requireSecure(url: URL): URL {
  if (url.protocol === "https:" || (url.protocol === "http:" && LOOPBACK.test(url.hostname))) return url;
  throw badInput(`${url.protocol}//${url.host} is not a secure web address.`, "Use https, or http on loopback only.");
}

/** One spelling for each server, since a login is stored under it. */
export function serverUrl(text: string): URL {
  if (!URL.canParse(text)) throw badInput("That is not a URL.", "Give one such as https://example.com/mcp.");
  const url = requireSecure(new URL(text));
  if (url.username || url.password) throw badInput("The URL holds a user or password.", "Use --header-env instead.");
  url.hash = "";
  return url;
}

/** A server chooses the names of its scopes, and the command is meant to be pasted into a shell. */
export const loginCommand = (server: URL, flags: string[] = []): string =>
  ["pawl", "mcp", "login", server.href, ...flags].map(shellWord).join(" ");
