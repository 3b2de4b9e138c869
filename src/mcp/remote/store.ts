import fs from "node:fs";
import path from "node:path";
import type { OAuthTokens } from "@modelcontextprotocol/sdk/shared/auth.js";
import { z } from "zod";
import { listFolder } from "../../platform/files.ts";
import { waitForLock } from "../../platform/lock.ts";
import { stateHome } from "../../platform/places.ts";
import { digest, readState, writeState } from "../../platform/state.ts";

const LOCK_WAIT_MS = 60_000;

/** The scope without which an OpenID provider gives no refresh token. */
export const OFFLINE = "offline_access";

const Login = z.object({
  version: z.literal(1),
  server: z.string(),
  resource: z.string(),
  /** As found at login. It is never looked up again, so a server cannot send the refresh token elsewhere. */
  issuer: z.object({
    url: z.string(),
    tokenEndpoint: z.string(),
    revocationEndpoint: z.string().optional(),
    authMethods: z.array(z.string()).optional(),
  }),
  client: z.object({
    client_id: z.string(),
    client_secret: z.string().optional(),
    token_endpoint_auth_method: z.string().optional(),
  }),
  /** The flags that another login to this server needs. */
  loginFlags: z.array(z.string()),
  scopes: z.array(z.string()),
  accessToken: z.string(),
  refreshToken: z.string().optional(),
  expiresAt: z.number().optional(),
});
export type Login = z.infer<typeof Login>;

const folder = () => path.join(stateHome(), "mcp-logins");
const placeOf = (server: URL, ending: string) => path.join(folder(), `${digest(server.href).slice(0, 32)}.${ending}`);

export const readLogin = (server: URL): Login | undefined => readState(placeOf(server, "json"), Login);
export const saveLogin = (login: Login): void => writeState(placeOf(new URL(login.server), "json"), Login.parse(login));
export const forgetLogin = (server: URL): void => fs.rmSync(placeOf(server, "json"), { force: true });

export const listLogins = (): Login[] =>
  listFolder(folder())
    .filter((name) => name.endsWith(".json"))
    .flatMap((name) => readState(path.join(folder(), name), Login) ?? [])
    .sort((a, b) => a.server.localeCompare(b.server));

export const isExpired = ({ expiresAt = Infinity }: Login): boolean => expiresAt <= Date.now();

export const scopesIn = (text = ""): string[] => text.split(" ").filter(Boolean);

/** What a token response changes in a login. It names scopes only when they differ from those asked for. */
export const granted = (tokens: OAuthTokens, asked: string[]) => ({
  accessToken: tokens.access_token,
  refreshToken: tokens.refresh_token,
  expiresAt: tokens.expires_in === undefined ? undefined : Date.now() + tokens.expires_in * 1000,
  scopes: tokens.scope === undefined ? asked : withOffline(scopesIn(tokens.scope), asked),
});

/** Issuers often leave it out of their answer, and a step up has to ask for it again. */
const withOffline = (given: string[], asked: string[]) => [
  ...new Set([...given, ...asked.filter((one) => one === OFFLINE)]),
];

let lastInLine: Promise<unknown> = Promise.resolve();

/** The lock on disk tells only processes apart, so callers within this one also take turns. */
export function withLoginLock<T>(server: URL, work: () => T | Promise<T>): Promise<T> {
  const turn = lastInLine.then(async () => {
    const release = await waitForLock(placeOf(server, "lock"), "holding this login", LOCK_WAIT_MS);
    try {
      return await work();
    } finally {
      release();
    }
  });
  lastInLine = turn.catch(() => {});
  return turn;
}
