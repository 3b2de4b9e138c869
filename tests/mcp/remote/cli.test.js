import { once } from "node:events";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { expect, onTestFinished, test } from "vitest";
import { remoteServer } from "../../support/remote-mcp.js";
import { sandbox } from "../../support/sandbox.js";

test("one login serves four bridges through an expiry, until logout", async () => {
  const [world, remote] = [sandbox({ git: false }), await remoteServer()];
  const { provider, url } = remote;
  const login = world.pawl("mcp", "login", url.href, "--no-browser");
  await fetch(/http\S+/.exec((await once(login.child.stderr, "data"))[0])[0]);
  const outputs = [await login, await world.pawl("mcp", "status", "--json")];
  expect(outputs[1].json.logins).toMatchObject([{ server: url.href, status: "valid", scopes: ["read"] }]);
  for (const token of [...provider.tokens.keys(), ...provider.refreshTokens.keys()])
    expect(JSON.stringify(outputs)).not.toContain(token);

  await world.pawl("mcp", "add", "docs", url.href, "--project", "--header-env", "X-Team=TEAM");
  const entry = JSON.parse(world.read(".mcp.json")).mcpServers.docs;
  const clients = [1, 2, 3, 4].map(() => new Client({ name: "test", version: "1" }));
  const closeAll = () => Promise.all(clients.map((client) => client.close()));
  onTestFinished(closeAll);
  const env = { ...world.env, TEAM: "blue" };
  await Promise.all(clients.map((client) => client.connect(new StdioClientTransport({ ...entry, env }))));
  for (const round of [1, 2]) {
    for (const [token, grant] of provider.tokens) provider.tokens.set(token, { ...grant, expiresAt: 1 });
    const answers = await Promise.all(clients.map((client) => client.callTool({ name: "team" })));
    expect(answers.map(({ content }) => content[0].text)).toEqual(["blue", "blue", "blue", "blue"]);
    expect(provider.refreshes).toBe(round);
  }

  expect((await world.pawl("mcp", "logout", url.href, "--json")).json.status).toBe("revoked");
  expect(provider.refreshTokens.size).toBe(0);
  await expect(clients[0].listTools()).rejects.toThrow(`pawl mcp login ${url}`);
}, 60_000);

test("add keeps comments, and replaces an entry only when forced", async () => {
  const before = '{\n  // mine\n  "mcp": {\n    "db": { "type": "local", "command": ["old"] }\n  }\n}\n';
  const world = sandbox({ git: false, files: { "opencode.jsonc": before } });
  const add = (...flags) =>
    world.pawl("mcp", "add", "db", "--target", "opencode", "--project", ...flags, "--", "new", "--force");
  expect((await add()).code).toBe(2);
  expect(world.read("opencode.jsonc")).toBe(before);
  expect((await add("--force")).code).toBe(0);
  const [above, below] = world.read("opencode.jsonc").split("// mine");
  expect(JSON.parse(above + below)).toEqual({ mcp: { db: { type: "local", command: ["new", "--force"] } } });
}, 60_000);
