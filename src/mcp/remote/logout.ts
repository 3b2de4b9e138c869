import { selectClientAuthMethod } from "@modelcontextprotocol/sdk/client/auth.js";
import { authFetch } from "./requests.ts";
import { forgetLogin, type Login, readLogin, withLoginLock } from "./store.ts";

export type Logout = "revoked" | "not-revocable" | "revocation-failed" | "no-login";

/** The tokens leave this machine whatever the issuer answers. */
export const logOut = (server: URL): Promise<Logout> =>
  withLoginLock(server, async () => {
    const login = readLogin(server);
    if (!login) return "no-login";
    forgetLogin(server);
    const endpoint = login.issuer.revocationEndpoint;
    if (!endpoint) return "not-revocable";
    const tokens = Object.entries({ refresh_token: login.refreshToken, access_token: login.accessToken });
    const done = await Promise.all(tokens.map(([kind, token]) => !token || revoke(endpoint, login, kind, token)));
    return done.every(Boolean) ? "revoked" : "revocation-failed";
  });

/** The SDK's client has no call for RFC 7009. */
async function revoke(endpoint: string, { client, issuer }: Login, kind: string, token: string): Promise<boolean> {
  const { client_id, client_secret = "" } = client;
  const method = selectClientAuthMethod(client, issuer.authMethods ?? []);
  const body = new URLSearchParams({ token, token_type_hint: kind, client_id });
  const headers = new Headers();
  if (method === "client_secret_post") body.set("client_secret", client_secret);
  if (method === "client_secret_basic") headers.set("authorization", `Basic ${btoa(`${client_id}:${client_secret}`)}`);
  const response = await authFetch(endpoint, { method: "POST", headers, body }).catch(() => undefined);
  await response?.body?.cancel();
  return response?.ok ?? false;
}
