import fs from "node:fs";
import path from "node:path";
import type { OAuthTokens } from "@modelcontextprotocol/sdk/shared/auth.js";
import { z } from "zod";
import { couldNotRun } from "../../platform/errors.ts";
import { listFolder } from "../../platform/files.ts";
import { acquireLock } from "../../platform/lock.ts";
import { stateHome } from "../../platform/places.ts";
import { digest, readState, writeState } from "../../platform/state.ts";

const LOCK_WAIT_MS = 60_000;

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
  scopes: tokens.scope === undefined ? asked : scopesIn(tokens.scope),
});

let lastInLine: Promise<unknown> = Promise.resolve();

/** The lock on disk tells only processes apart, so callers within this one also take turns. */
export function withLoginLock<T>(server: URL, work: () => T | Promise<T>): Promise<T> {
  const turn = lastInLine.then(async () => {
    const release = await waitForLock(server);
    try {
      return await work();
    } finally {
      release();
    }
  });
  lastInLine = turn.catch(() => {});
  return turn;
}

async function waitForLock(server: URL): Promise<() => void> {
  for (const deadline = Date.now() + LOCK_WAIT_MS; ; ) {
    const lock = await acquireLock(placeOf(server, "lock"), "pawl mcp");
    if ("release" in lock) return lock.release;
    if (Date.now() > deadline) throw couldNotRun(`Process ${lock.heldBy.pid} is holding this login.`, "Try again.");
  }
}
