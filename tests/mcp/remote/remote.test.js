import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { InMemoryTransport } from "@modelcontextprotocol/sdk/inMemory.js";
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { loginCommand, serverUrl } from "../../../src/mcp/remote/address.ts";
import { bridge } from "../../../src/mcp/remote/bridge.ts";
import { logIn } from "../../../src/mcp/remote/login.ts";
import { logOut } from "../../../src/mcp/remote/logout.ts";
import { readLogin, saveLogin } from "../../../src/mcp/remote/store.ts";
import { listen, remoteServer } from "../../support/remote-mcp.js";
import { sandbox } from "../../support/sandbox.js";

let state;
beforeEach(() => {
  state = sandbox({ git: false }).home;
  vi.stubEnv("PAWL_HOME", state);
});
afterEach(() => vi.unstubAllEnvs());

const login = ({ url }, options) => logIn(url, { timeoutMs: 20_000, show: (page) => void fetch(page), ...options });

async function connect({ url }, { headers, timeoutMs = 60_000 } = {}) {
  const [near, far] = InMemoryTransport.createLinkedPair();
  const ended = bridge(far, url, { headers: new Headers(headers), timeoutMs }).catch(() => {});
  onTestFinished(() => near.close().then(() => ended));
  const client = new Client({ name: "test", version: "1" });
  await client.connect(near);
  return async (name = "team") => (await client.callTool({ name })).content[0].text;
}

async function loggedIn(options) {
  const remote = await remoteServer(options);
  await login(remote);
  return remote;
}

/** Serves the issuer's metadata with changes, as an OpenID provider does. */
async function asOpenId(remote, changes) {
  const usual = "/.well-known/oauth-authorization-server";
  const metadata = {
    ...(await (await fetch(new URL(usual, remote.url))).json()),
    jwks_uri: remote.url,
    subject_types_supported: [],
    id_token_signing_alg_values_supported: [],
    ...changes,
  };
  remote.intercept = (request, response, next) => {
    if (request.path === usual) return response.sendStatus(404);
    if (request.path === "/register") remote.registered = request.body;
    return request.path === "/.well-known/openid-configuration" ? response.json(metadata) : next();
  };
}

test.each(["http://example.com/mcp", "http://127.0.0.1.example.com", "file:///a", "https://a:b@example.com", "mcp"])(
  "%s is refused as an address",
  (text) => expect(() => serverUrl(text)).toThrow(expect.objectContaining({ exit: 2 })),
);

test("a suggested command quotes what a shell would read", () => {
  expect(loginCommand(new URL("https://example.com/?a&b"), ["--scope", "it's"])).toBe(
    "pawl mcp login 'https://example.com/?a&b' --scope 'it'\\''s'",
  );
});

describe("login", () => {
  test("is stored for its owner only, and a newer format is refused", async () => {
    const remote = await loggedIn();
    const folder = path.join(state, "mcp-logins");
    const file = path.join(folder, fs.readdirSync(folder).sort()[0]);
    expect([folder, file].map((each) => fs.statSync(each).mode & 0o777)).toEqual([0o700, 0o600]);
    fs.writeFileSync(file, JSON.stringify({ ...readLogin(remote.url), version: 2 }));
    await expect(connect(remote)).rejects.toThrow("newer Pawl");
  });

  test("ignores a callback with another state", async () => {
    const remote = await remoteServer();
    let stray;
    const show = async (page) => {
      stray = await fetch(`${page.searchParams.get("redirect_uri")}?code=a&state=b`);
      await fetch(page);
    };
    await login(remote, { show });
    expect(stray.status).toBe(400);
  });

  test("times out, and names a port that is taken", async () => {
    const remote = await remoteServer();
    await expect(login(remote, { show() {}, timeoutMs: 1 })).rejects.toThrow("Nobody logged in");
    await expect(login(remote, { port: Number(remote.url.port) })).rejects.toThrow("Cannot wait for the browser");
    expect(readLogin(remote.url)).toBeUndefined();
  });

  test.each([
    [{ authorization_endpoint: "file:///page" }, "not a secure web address"],
    [{ issuer: "another" }, "names another issuer"],
    [{ code_challenge_methods_supported: undefined }, "does not offer PKCE"],
  ])("shows no page when the metadata has %o", async (changes, cause) => {
    const [remote, show] = [await remoteServer(), vi.fn()];
    await asOpenId(remote, changes);
    await expect(login(remote, { show })).rejects.toThrow(cause);
    expect(show).not.toHaveBeenCalled();
  });

  test.each([
    [true, undefined, false],
    [false, "another", false],
    [true, "ours", true],
  ])("with iss promised: %s, and given: %s, succeeds: %s", async (promised, given, succeeds) => {
    const remote = await remoteServer();
    await asOpenId(remote, { authorization_response_iss_parameter_supported: promised });
    const show = async (page) => {
      const back = new URL((await fetch(page, { redirect: "manual" })).headers.get("location"));
      back.searchParams.delete("iss");
      if (given) back.searchParams.set("iss", given === "ours" ? `${remote.url.origin}/` : given);
      await fetch(back);
    };
    const outcome = await login(remote, { show }).then(() => "logged in", String);
    expect(outcome).toContain(succeeds ? "logged in" : "did not come from");
    expect(remote.provider.tokens.size).toBe(Number(succeeds));
  });

  test("to an OpenID provider is native, lasts, and can be revoked", async () => {
    const remote = await remoteServer();
    await asOpenId(remote, { scopes_supported: ["offline_access", "admin"] });
    expect((await login(remote)).scopes).toEqual(["read", "offline_access"]);
    expect(remote.registered.application_type).toBe("native");
    expect(await logOut(remote.url)).toBe("revoked");
  });

  test("uses a client that is already registered, and a step up names it", async () => {
    const remote = await remoteServer();
    remote.provider.clientsStore.getClient = async (client_id) => ({ client_id, redirect_uris: [redirect] });
    let redirect;
    const show = (page) => {
      redirect = page.searchParams.get("redirect_uri");
      void fetch(page);
    };
    await login(remote, { clientId: "ours", show });
    expect(remote.provider.clientsStore.clients.size).toBe(0);
    remote.needs = ["write"];
    await expect(connect(remote)).rejects.toThrow(`login ${remote.url} --client-id ours --scope read --scope write`);
  });
});

describe.each([{ sse: false }, { sse: true }])("the bridge (SSE: $sse)", (kind) => {
  test("names the command to run when there is no login", async () => {
    const remote = await remoteServer(kind);
    await expect(connect(remote)).rejects.toThrow(`Run: pawl mcp login ${remote.url}`);
  });

  test("sends extra headers, and refreshes once for calls made together", async () => {
    const remote = await loggedIn(kind);
    const call = await connect(remote, { headers: { "x-team": "blue" } });
    remote.provider.tokens.clear();
    expect(await Promise.all([call(), call(), call()])).toEqual(["blue", "blue", "blue"]);
    expect(remote.provider.refreshes).toBe(1);
  });

  test("carries on after a step up", async () => {
    const remote = await loggedIn(kind);
    const call = await connect(remote);
    remote.needs = ["write"];
    await expect(call()).rejects.toThrow("--scope read --scope write");
    await login(remote, { scopes: ["read", "write"] });
    expect(await call()).toBe("none");
  });

  test("answers a waiting request when the server goes away", async () => {
    const remote = await loggedIn(kind);
    const waiting = (await connect(remote))("stall");
    await once(remote.server, "stalled");
    remote.stop();
    await expect(waiting).rejects.toThrow(remote.url.href);
  });
});

test("a session that the server ends is begun again, once for calls made together", async () => {
  const remote = await loggedIn();
  const call = await connect(remote);
  for (const _ of [1, 2]) {
    remote.sessions.clear();
    expect(await Promise.all([call(), call()])).toEqual(["none", "none"]);
    expect(remote.sessions.size).toBe(1);
  }
});

test("a client that leaves ends its session", async () => {
  const remote = await loggedIn();
  const [near, far] = InMemoryTransport.createLinkedPair();
  const ended = bridge(far, remote.url, { headers: new Headers(), timeoutMs: 60_000 });
  await new Client({ name: "test", version: "1" }).connect(near);
  expect(remote.sessions.size).toBe(1);
  // However slow the machine, the time for a goodbye does not run out.
  vi.useFakeTimers({ toFake: ["setTimeout"] });
  await near
    .close()
    .then(() => ended)
    .finally(vi.useRealTimers);
  expect(remote.sessions.size).toBe(0);
});

test("a server that falls silent is given up on", async () => {
  const remote = await loggedIn();
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  onTestFinished(() => vi.useRealTimers());
  const waiting = (await connect(remote))("stall");
  await once(remote.server, "stalled");
  vi.advanceTimersByTime(75_000);
  await expect(waiting).rejects.toThrow("answered nothing");
});

test("an issuer's outage keeps the login, and a spent refresh token asks for a new one", async () => {
  const remote = await loggedIn();
  saveLogin({ ...readLogin(remote.url), expiresAt: 1 });
  remote.intercept = (_request, response) => response.sendStatus(503);
  await expect(connect(remote)).rejects.toThrow("could not be refreshed");
  expect(readLogin(remote.url).refreshToken).toBeDefined();
  remote.intercept = undefined;
  remote.provider.refreshTokens.clear();
  await expect(connect(remote)).rejects.toThrow("Run: pawl mcp login");
});

test("nothing follows a redirect to another origin", async () => {
  const [remote, visited] = [await loggedIn(), vi.fn((_request, response) => response.end())];
  const other = await listen(visited);
  remote.intercept = (_request, response) => response.redirect(307, other.origin);
  await expect(connect(remote, { headers: { "x-team": "blue" } })).rejects.toThrow("No answer");
  saveLogin({ ...readLogin(remote.url), expiresAt: 1 });
  await expect(connect(remote)).rejects.toThrow("could not be refreshed");
  expect(await logOut(remote.url)).toBe("revocation-failed");
  expect(visited).not.toHaveBeenCalled();
});

test("a refresh goes to the issuer of the login, though the server now names another", async () => {
  const [remote, visited] = [await loggedIn(), vi.fn((_request, response) => response.end())];
  const other = await listen(visited);
  remote.intercept = (request, response, next) =>
    request.path.includes("well-known")
      ? response.json({ resource: remote.url, authorization_servers: [other.origin] })
      : next();
  remote.provider.tokens.clear();
  expect(await (await connect(remote))()).toBe("none");
  expect(visited).not.toHaveBeenCalled();
});

test("an error page that repeats the token does not reach the client with it", async () => {
  const remote = await loggedIn();
  remote.intercept = (request, response) => response.status(500).send(request.headers.authorization);
  await expect(connect(remote)).rejects.toThrow("Bearer [hidden]");
});

test("an SSE server that guards only its stream also gets the command named", async () => {
  const remote = await remoteServer({ sse: true });
  remote.intercept = (request, response, next) => (request.method === "POST" ? response.sendStatus(405) : next());
  await expect(connect(remote)).rejects.toThrow(`Run: pawl mcp login ${remote.url}`);
});
