import { randomUUID } from "node:crypto";
import { once } from "node:events";
import http from "node:http";
import { DemoInMemoryAuthProvider } from "@modelcontextprotocol/sdk/examples/server/demoInMemoryOAuthProvider.js";
import { InvalidGrantError, InvalidTokenError } from "@modelcontextprotocol/sdk/server/auth/errors.js";
import { requireBearerAuth } from "@modelcontextprotocol/sdk/server/auth/middleware/bearerAuth.js";
import { mcpAuthRouter } from "@modelcontextprotocol/sdk/server/auth/router.js";
import { createMcpExpressApp } from "@modelcontextprotocol/sdk/server/express.js";
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { SSEServerTransport } from "@modelcontextprotocol/sdk/server/sse.js";
import { StreamableHTTPServerTransport } from "@modelcontextprotocol/sdk/server/streamableHttp.js";
import { onTestFinished } from "vitest";

/** The SDK's demonstration provider, with the refresh tokens that it lacks. Each works once. */
class RotatingProvider extends DemoInMemoryAuthProvider {
  refreshTokens = new Map();
  refreshes = 0;

  async exchangeAuthorizationCode(...args) {
    return this.issue(this.tokens.get((await super.exchangeAuthorizationCode(...args)).access_token));
  }
  async exchangeRefreshToken(_client, token, _scopes, resource) {
    this.refreshes++;
    const grant = this.refreshTokens.get(token);
    if (!this.refreshTokens.delete(token) || !this.validateResource(resource)) throw new InvalidGrantError("Spent");
    return this.issue(grant);
  }
  issue(grant) {
    const [access_token, refresh_token] = [randomUUID(), randomUUID()];
    this.tokens.delete(grant.token);
    this.tokens.set(access_token, grant);
    this.refreshTokens.set(refresh_token, grant);
    return { access_token, refresh_token, token_type: "bearer", expires_in: 3600, scope: grant.scopes.join(" ") };
  }
  verifyAccessToken(token) {
    return super.verifyAccessToken(token).catch(() => Promise.reject(new InvalidTokenError("Expired")));
  }
  async revokeToken(_client, { token }) {
    this.tokens.delete(token);
    this.refreshTokens.delete(token);
  }
}

export async function listen(handler) {
  const server = http.createServer(handler);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const stop = () => server.close().closeAllConnections();
  onTestFinished(stop);
  return { server, stop, origin: `http://127.0.0.1:${server.address().port}` };
}

/** An MCP server behind the SDK's authorization server. Setting `intercept` puts a handler in front of both. */
export async function remoteServer({ sse = false } = {}) {
  const app = createMcpExpressApp();
  const { server, stop, origin } = await listen(app);
  const url = new URL("/mcp", origin);
  const provider = new RotatingProvider((resource) => resource?.href === url.href);
  const remote = { url, provider, stop, server, needs: ["read"], sessions: new Map() };
  const unlimited = { rateLimit: false };
  app.use((request, response, next) => (remote.intercept ? remote.intercept(request, response, next) : next()));
  app.use(
    mcpAuthRouter({
      provider,
      issuerUrl: new URL(origin),
      resourceServerUrl: url,
      authorizationOptions: unlimited,
      clientRegistrationOptions: unlimited,
      revocationOptions: unlimited,
      tokenOptions: unlimited,
    }),
  );
  app.use((...args) => requireBearerAuth({ verifier: provider, requiredScopes: remote.needs })(...args));

  function serve(transport) {
    const mcp = new McpServer({ name: "remote", version: "1" });
    mcp.registerTool("team", {}, ({ requestInfo }) => ({
      content: [{ type: "text", text: requestInfo.headers["x-team"] ?? "none" }],
    }));
    mcp.registerTool("stall", {}, () => new Promise(() => server.emit("stalled")));
    return mcp.connect(transport);
  }
  if (sse) {
    app.get("/mcp", (_request, response) => {
      const transport = new SSEServerTransport("/messages", response);
      remote.sessions.set(transport.sessionId, transport);
      return serve(transport);
    });
    app.post("/messages", (request, response) =>
      remote.sessions.get(request.query.sessionId).handlePostMessage(request, response, request.body),
    );
    return remote;
  }
  app.all("/mcp", async (request, response) => {
    let transport = remote.sessions.get(request.headers["mcp-session-id"]);
    if (!transport && request.headers["mcp-session-id"]) return response.sendStatus(404);
    if (!transport) {
      transport = new StreamableHTTPServerTransport({
        sessionIdGenerator: randomUUID,
        onsessioninitialized: (id) => remote.sessions.set(id, transport),
        onsessionclosed: (id) => remote.sessions.delete(id),
      });
      await serve(transport);
    }
    await transport.handleRequest(request, response, request.body);
  });
  return remote;
}
