import { exchangeAuthorization, registerClient, startAuthorization } from "@modelcontextprotocol/sdk/client/auth.js";
import { badInput, couldNotRun, PawlError } from "../../platform/errors.ts";
import { requireSecure } from "./address.ts";
import { listenForCode } from "./callback.ts";
import { discover } from "./discovery.ts";
import { authFetch as fetchFn, reasonOf } from "./requests.ts";
import { granted, type Login, saveLogin, withLoginLock } from "./store.ts";

export interface LoginOptions {
  scopes?: string[];
  clientId?: string;
  port?: number;
  timeoutMs: number;
  /** Gets the page on which the user gives consent. */
  show(page: URL): void;
}

/** An earlier login to the server is kept until this one has succeeded. */
export async function logIn(server: URL, options: LoginOptions): Promise<Login> {
  const callback = await listenForCode(options.port);
  try {
    const login = await authorize(server, callback, options);
    await withLoginLock(server, () => saveLogin(login));
    return login;
  } catch (error) {
    if (error instanceof PawlError) throw error;
    throw couldNotRun(`Could not log in to ${server.href}: ${reasonOf(error)}`, "Check the URL and try again.");
  } finally {
    callback.close();
  }
}

async function authorize(
  server: URL,
  { state, redirectUrl, code }: Awaited<ReturnType<typeof listenForCode>>,
  { clientId, port, timeoutMs, show, ...wanted }: LoginOptions,
): Promise<Login> {
  const { issuer, metadata, resource, usualScopes } = await discover(server);
  const scopes = wanted.scopes ?? usualScopes;
  const scope = scopes.join(" ") || undefined;
  if (!clientId && !metadata.registration_endpoint)
    throw badInput(`${issuer} does not register clients by itself.`, "Register one there, and pass --client-id.");
  const client = clientId
    ? { client_id: clientId }
    : await registerClient(issuer, { metadata, clientMetadata: describePawl(redirectUrl), scope, fetchFn });

  const shared = { metadata, clientInformation: client, resource };
  const { authorizationUrl, codeVerifier } = await startAuthorization(issuer, { ...shared, redirectUrl, scope, state });
  show(requireSecure(authorizationUrl));
  const expected = { name: metadata.issuer, namesItself: metadata.authorization_response_iss_parameter_supported };
  const proof = { authorizationCode: await code(expected, timeoutMs), codeVerifier, redirectUri: redirectUrl };
  const tokens = await exchangeAuthorization(issuer, { ...shared, ...proof, fetchFn });
  return {
    version: 1,
    server: server.href,
    resource,
    issuer: {
      url: issuer,
      tokenEndpoint: metadata.token_endpoint,
      revocationEndpoint: metadata.revocation_endpoint,
      authMethods: metadata.token_endpoint_auth_methods_supported,
    },
    client,
    loginFlags: [...(clientId ? ["--client-id", clientId] : []), ...(port ? ["--port", String(port)] : [])],
    ...granted(tokens, scopes),
  };
}

const describePawl = (redirectUrl: string) => ({
  client_name: "Pawl",
  // An OpenID provider assumes a web application, which may not redirect to loopback.
  application_type: "native",
  redirect_uris: [redirectUrl],
  grant_types: ["authorization_code", "refresh_token"],
  response_types: ["code"],
  token_endpoint_auth_method: "none",
});
