import { OAuthError } from "@modelcontextprotocol/sdk/server/auth/errors.js";
import { type FetchLike, fetchWithinOrigin } from "@modelcontextprotocol/sdk/shared/transport.js";
import { badInput, messageOf } from "../../platform/errors.ts";
import { requireSecure } from "./address.ts";

const AUTH_TIMEOUT_MS = 20_000;

/** For discovery and tokens, whose addresses come from the server and so are checked like the user's own. */
export const authFetch: FetchLike = fetchWithinOrigin(async (url, init) =>
  fetch(requireSecure(new URL(url)), { ...init, redirect: "manual", signal: AbortSignal.timeout(AUTH_TIMEOUT_MS) }),
);

/** Node says only "fetch failed", and keeps the reason in the cause. An issuer may give only a code. */
export function reasonOf(error: unknown): string {
  if (error instanceof OAuthError) return `${error.errorCode} ${error.message}`.trim();
  return (error instanceof Error && error.cause ? messageOf(error.cause) : "") || messageOf(error);
}

export function headersFrom(variables: Record<string, string>): Headers {
  const headers = new Headers();
  for (const [name, variable] of Object.entries(variables)) {
    const value = process.env[variable];
    if (!value) throw badInput(`${variable} is not set.`, `Set it to the value of the ${name} header.`);
    try {
      headers.set(name, value);
    } catch {
      // Node's own message would show the value.
      throw badInput(`${variable} cannot be sent as a header.`, "Give it one line of plain text.");
    }
  }
  return headers;
}
