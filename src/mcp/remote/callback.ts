import { randomBytes } from "node:crypto";
import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import { formatDuration } from "../../platform/duration.ts";
import { couldNotRun, refused } from "../../platform/errors.ts";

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
  await once(server.listen(port, "127.0.0.1"), "listening");

  async function code(timeoutMs: number): Promise<string> {
    const [query] = await once(server, "answer", { signal: AbortSignal.timeout(timeoutMs) }).catch(() => {
      throw couldNotRun(`Nobody logged in within ${formatDuration(timeoutMs)}.`, "Try again, or raise --timeout.");
    });
    if (query.get("code")) return query.get("code");
    throw refused(`The login was refused: ${query.get("error") ?? "no code came back"}.`, "Log in again and allow it.");
  }

  const redirectUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}/callback`;
  return { state, redirectUrl, code, close: () => server.close().closeAllConnections() };
}
