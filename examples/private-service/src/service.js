import { createHmac } from "node:crypto";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { config } from "./config.js";

export const service = createServer(async (request, response) => {
  if (request.headers.authorization !== `Bearer ${config.clientToken}`) return response.writeHead(401).end();
  const invoice = await text(request);
  return response.end(createHmac("sha256", config.signingSecret).update(invoice).digest("hex"));
});
