import assert from "node:assert/strict";
import { createHash, createHmac } from "node:crypto";
import { once } from "node:events";
import { after, test } from "node:test";
import { config } from "../src/config.js";
import { service } from "../src/service.js";

await once(service.listen(0, "127.0.0.1"), "listening");
after(() => service.close());

const sign = (headers) =>
  fetch(`http://127.0.0.1:${service.address().port}/sign`, { method: "POST", headers, body: "invoice" });

test("signs an invoice for a known client", async () => {
  const response = await sign({ authorization: "Bearer {{client}}" });
  assert.equal(await response.text(), createHmac("sha256", "{{signing}}").update("invoice").digest("hex"));
});

test("turns a stranger away", async () => {
  assert.equal((await sign({})).status, 401);
});

test("connects to the database that it always has", () => {
  assert.equal(createHash("sha256").update(config.databaseUrl).digest("hex"), "{{digest}}");
});
