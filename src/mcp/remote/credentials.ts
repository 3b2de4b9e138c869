import { extractWWWAuthenticateParams, refreshAuthorization } from "@modelcontextprotocol/sdk/client/auth.js";
import { OAuthError } from "@modelcontextprotocol/sdk/server/auth/errors.js";
import type { FetchLike } from "@modelcontextprotocol/sdk/shared/transport.js";
import { couldNotRun } from "../../platform/errors.ts";
import { loginCommand } from "./address.ts";
import { authFetch, reasonOf } from "./requests.ts";
import { granted, isExpired, type Login, readLogin, saveLogin, scopesIn, withLoginLock } from "./store.ts";

/** The issuer's ways of saying that a refresh token will never work again. */
const ENDED = ["invalid_grant", "invalid_client", "unauthorized_client"];

/**
 * Requests to one server with its login. The store is read each time, so a login or logout counts at once.
 * Redirects are handed back: the SDK's transports follow those that stay within the origin.
 */
export function fetchWithLogin(server: URL, extra: Headers): FetchLike {
  const ownKey = extra.has("authorization");
  return async (url, init) => {
    const { origin } = new URL(url);
    if (origin !== server.origin) throw couldNotRun(`${server.href} points to ${origin}.`, "Connect to that instead.");
    const send = (login?: Login) => {
      const headers = new Headers([...extra]);
      for (const [name, value] of new Headers(init?.headers)) headers.set(name, value);
      if (login) headers.set("authorization", `Bearer ${login.accessToken}`);
      return fetch(url, { ...init, headers, redirect: "manual" });
    };

    let login = ownKey ? undefined : readLogin(server);
    if (login && isExpired(login)) login = await renew(server, login);
    let response = await send(login);
    if (response.status === 401 && login) {
      await response.body?.cancel();
      login = await renew(server, login);
      response = await send(login);
    }

    const { error, scope } = extractWWWAuthenticateParams(response);
    const needsScope = response.status === 403 && error === "insufficient_scope";
    if (response.status !== 401 && !needsScope) return response;
    await response.body?.cancel();
    if (ownKey) throw couldNotRun(`${server.href} refused the Authorization header.`, "Check its variable.");
    throw loginNeeded(server, needsScope ? "needs more scope" : "needs a login", login, scopesIn(scope));
  };
}

/** Names the scopes already held too, or a step up would lose them. */
function loginNeeded(server: URL, why: string, login?: Login, more: string[] = []) {
  const scopes = [...new Set([...(login?.scopes ?? []), ...more])].flatMap((scope) => ["--scope", scope]);
  const command = loginCommand(server, [...(login?.loginFlags ?? []), ...scopes]);
  return couldNotRun(`${server.href} ${why}.`, `Run: ${command}`);
}

/** A refresh token works once, so whoever waited for the lock first looks whether another has already used it. */
const renew = (server: URL, stale: Login): Promise<Login> =>
  withLoginLock(server, async () => {
    const login = readLogin(server);
    if (login && login.accessToken !== stale.accessToken && !isExpired(login)) return login;
    if (!login?.refreshToken) throw loginNeeded(server, "needs a new login", login);
    try {
      const renewed = { ...login, ...granted(await refresh(login, login.refreshToken), login.scopes) };
      saveLogin(renewed);
      return renewed;
    } catch (error) {
      const reason = error instanceof OAuthError ? error.errorCode : reasonOf(error);
      if (!ENDED.includes(reason)) throw couldNotRun(`The login could not be refreshed: ${reason}.`, "Try again.");
      saveLogin({ ...login, refreshToken: undefined, expiresAt: Date.now() });
      throw loginNeeded(server, "needs a new login", login);
    }
  });

const refresh = ({ issuer, client, resource }: Login, refreshToken: string) =>
  refreshAuthorization(issuer.url, {
    metadata: {
      issuer: issuer.url,
      token_endpoint: issuer.tokenEndpoint,
      token_endpoint_auth_methods_supported: issuer.authMethods,
      // The SDK's type asks for these two, which a refresh does not use.
      authorization_endpoint: issuer.url,
      response_types_supported: [],
    },
    clientInformation: client,
    refreshToken,
    resource,
    fetchFn: authFetch,
  });
