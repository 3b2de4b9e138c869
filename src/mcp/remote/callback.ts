import { randomBytes } from "node:crypto";
import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import { formatDuration } from "../../platform/duration.ts";
import { badInput, codeOf, couldNotRun, refused } from "../../platform/errors.ts";

/** Listens on loopback for the browser's return. A request without this login's `state` changes nothing. */
export async function listenForCode(port = 0) {
  const state = randomBytes(24).toString("base64url");
  const server = http.createServer((request, response) => {
    const [route, ...rest] = (request.url ?? "").split("?");
    const query = new URLSearchParams(rest.join("?"));
    const ours = route === "/callback" && query.get("state") === state;
    if (ours) response.once("close", () => server.emit("answer", query));
    response.writeHead(ours ? 200 : 400, { "content-type": "text/plain", connection: "close" });
    response.end(ours ? "You can close this page and return to the terminal." : "Pawl is not waiting for this login.");
  });
  try {
    await once(server.listen(port, "127.0.0.1"), "listening");
  } catch (error) {
    throw badInput(`Cannot wait for the browser on port ${port} (${codeOf(error)}).`, "Choose another with --port.");
  }

  async function code(issuer: { name: string; namesItself: boolean }, timeoutMs: number): Promise<string> {
    const [query] = await once(server, "answer", { signal: AbortSignal.timeout(timeoutMs) }).catch(() => {
      throw couldNotRun(`Nobody logged in within ${formatDuration(timeoutMs)}.`, "Try again, or raise --timeout.");
    });
    // RFC 9207. A code from one issuer must never be taken to another.
    if (query.has("iss") ? query.get("iss") !== issuer.name : issuer.namesItself)
      throw refused(
        `The answer to the login did not come from ${issuer.name}.`,
        "Check the URL, or tell its operator.",
      );
    if (query.get("code")) return query.get("code");
    throw refused(`The login was refused: ${query.get("error") ?? "no code came back"}.`, "Log in again and allow it.");
  }

  const redirectUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}/callback`;
  return { state, redirectUrl, code, close: () => server.close().closeAllConnections() };
}
