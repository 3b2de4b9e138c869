import { once } from "node:events";
import http from "node:http";
import { json } from "node:stream/consumers";
import { chat } from "./wires/chat.js";
import { gemini } from "./wires/gemini.js";
import { messages } from "./wires/messages.js";
import { responses } from "./wires/responses.js";

const WIRES = [messages, responses, gemini, chat];

/** What every reply claims to have used. `input` leaves out `cached`. */
export const TOKENS = { input: 1000, cached: 200, output: 100 };

/**
 * A model on loopback that speaks the wire formats of all four agent CLIs.
 *
 * `script` gets `{ wire, model, prompt, turn, tools, results, body }`, where `wire` is the name of the backend that
 * speaks it, and returns one step:
 *
 * - `{ text }`, or `{ answer }` for an object, given the way that the CLI asks for it
 * - `{ write: { path, content } }` or `{ shell }`, which call the CLI's own tool for that, offered or not
 * - `{ tool, input }` for any other tool
 * - `{ status, headers?, body? }` for an API error, or `{ hang: true }` for no reply
 *
 * If the script throws, the CLI gets an API error and `close` throws.
 */
export async function startModel(script) {
  const requests = [];
  const errors = [];

  async function serve(incoming, response) {
    const { pathname } = new URL(incoming.url, "http://127.0.0.1");
    const wire = incoming.method === "POST" && WIRES.find(({ route }) => route.test(pathname));
    if (!wire) return response.writeHead(404).end();
    const body = await json(incoming).catch(() => undefined);
    if (!body) return response.writeHead(400).end();
    const request = { wire: wire.name, ...wire.read(body, pathname), body };
    const id = requests.push(request);
    let step;
    try {
      step = await script(request);
      if (!step.hang && !step.status)
        return send(response, wire.reply(toMove(step, request, wire), request, id, TOKENS, pathname));
    } catch (error) {
      errors.push(error);
      step = { status: 400, body: wire.error(400, `The script failed: ${error.message}`) };
    }
    if (step.hang) return;
    const error = step.body ?? wire.error(step.status, http.STATUS_CODES[step.status]);
    response.writeHead(step.status, { "content-type": "application/json", ...step.headers });
    response.end(typeof error === "string" ? error : JSON.stringify(error));
  }

  const server = http.createServer(serve).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    requests,
    async close() {
      server.closeAllConnections();
      await new Promise((closed) => server.close(closed));
      if (errors.length > 0) throw errors[0];
    },
  };
}

/** Brings a step down to the two things that a model can do: `{ text }` or `{ tool, input }`. */
function toMove(step, request, wire) {
  if (step.write) return wire.write(step.write);
  if (step.shell) return wire.shell(step.shell);
  if (step.answer && request.tools.includes("StructuredOutput"))
    return { tool: "StructuredOutput", input: step.answer };
  if (step.answer) return { text: JSON.stringify(step.answer) };
  if (step.tool || typeof step.text === "string") return { input: {}, ...step };
  throw new Error(`Not a step: ${JSON.stringify(step)}`);
}

/** A list is a stream of server-sent events; anything else is a plain reply. */
function send(response, reply) {
  if (!Array.isArray(reply))
    return response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify(reply));
  const frame = (event) =>
    `${event.type ? `event: ${event.type}\n` : ""}data: ${typeof event === "string" ? event : JSON.stringify(event)}\n\n`;
  response.writeHead(200, { "content-type": "text/event-stream" }).end(reply.map(frame).join(""));
}
