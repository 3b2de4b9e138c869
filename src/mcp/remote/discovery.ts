import { discoverOAuthServerInfo, extractWWWAuthenticateParams } from "@modelcontextprotocol/sdk/client/auth.js";
import { checkResourceAllowed } from "@modelcontextprotocol/sdk/shared/auth-utils.js";
import type { FetchLike } from "@modelcontextprotocol/sdk/shared/transport.js";
import { z } from "zod";
import { couldNotRun } from "../../platform/errors.ts";
import { tryJson } from "../../platform/json.ts";
import { authFetch } from "./requests.ts";
import { OFFLINE, scopesIn } from "./store.ts";

/** The SDK drops these from an OpenID provider's metadata, so they are read from the document itself. */
const Dropped = z.object({
  revocation_endpoint: z.string().optional().catch(undefined),
  authorization_response_iss_parameter_supported: z.boolean().catch(false),
});

/** Finds who issues a server's tokens, and what to ask them for. */
export async function discover(server: URL) {
  const { resourceMetadataUrl, scope } = await challengeOf(server);
  let lastDocument: unknown;
  const fetchFn: FetchLike = async (url, init) => {
    const response = await authFetch(url, init);
    if (response.ok) lastDocument = tryJson(await response.clone().text());
    return response;
  };
  const found = await discoverOAuthServerInfo(server, { resourceMetadataUrl, fetchFn });
  const { authorizationServerUrl: issuer, resourceMetadata } = found;
  if (!found.authorizationServerMetadata) {
    if (resourceMetadata) throw couldNotRun(`No OAuth metadata came from ${issuer}.`, "Check that you can reach it.");
    throw couldNotRun(`${server.href} offers no OAuth login.`, "If it takes a key, connect with --header-env.");
  }
  const metadata = { ...found.authorizationServerMetadata, ...Dropped.parse(lastDocument) };
  // RFC 8414. Otherwise a server could send the user to an honest issuer and collect the code itself.
  if (bare(metadata.issuer) !== bare(issuer))
    throw couldNotRun(`The metadata of ${issuer} names another issuer, ${metadata.issuer}.`, "Tell its operator.");
  if (!metadata.code_challenge_methods_supported?.includes("S256"))
    throw couldNotRun(`${issuer} does not offer PKCE with S256.`, "Ask its operator to turn that on.");
  const resource = resourceMetadata?.resource ?? (server.pathname === "/" ? bare(server.href) : server.href);
  if (!checkResourceAllowed({ requestedResource: server, configuredResource: resource }))
    throw couldNotRun(`${server.href} asks for a token meant for ${resource}.`, "Check the URL.");

  const named = scope ? scopesIn(scope) : (resourceMetadata?.scopes_supported ?? []);
  // By itself, it would replace the issuer's default scopes.
  const offline = named.length > 0 && metadata.scopes_supported?.includes(OFFLINE) ? [OFFLINE] : [];
  return { issuer, metadata, resource, usualScopes: [...new Set([...named, ...offline])] };
}

const bare = (url: string) => url.replace(/\/$/, "");

/** A refusal says where the metadata is. Servers guard POST, or with SSE only GET, and some check the body first. */
async function challengeOf(server: URL): Promise<ReturnType<typeof extractWWWAuthenticateParams>> {
  const headers = { accept: "application/json, text/event-stream", "content-type": "application/json" };
  const ping = JSON.stringify({ jsonrpc: "2.0", id: 0, method: "ping" });
  for (const request of [{ method: "POST", body: ping }, { method: "GET" }]) {
    const response = await authFetch(server, { ...request, headers });
    await response.body?.cancel();
    if (response.status === 401) return extractWWWAuthenticateParams(response);
  }
  return {};
}
