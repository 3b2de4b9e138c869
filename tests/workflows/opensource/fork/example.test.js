import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { scanText } from "../../../../src/secrets/scan.ts";
import { everything, madeUp, project, write } from "./project.js";

const EXAMPLE = fileURLToPath(new URL("../../../../examples/private-service", import.meta.url));

test("the forked example service passes its own tests once .env is filled in, and not before", async () => {
  const secrets = { client: madeUp("client"), database: madeUp("database"), signing: madeUp("signing") };
  const url = `postgres://invoices:${secrets.database}@localhost:5432/invoices`;
  const marks = {
    ...secrets,
    digest: createHash("sha256").update(url).digest("hex"),
    home: ["/home", "milton"].join("/"),
  };
  const planted = Object.entries(everything(EXAMPLE)).map(([file, text]) => [
    file,
    text.replace(/\{\{(\w+)\}\}/g, (_, mark) => marks[mark]),
  ]);
  const { stage, fork, read } = project({
    ...Object.fromEntries(planted),
    ".env": `SIGNING_SECRET=${secrets.signing}\n`,
  });

  const { secrets: found } = await fork({ internal: ["initech"] });

  for (const [file, text] of Object.entries(everything(stage))) {
    for (const word of [...Object.values(secrets), "milton"]) expect(text, file).not.toContain(word);
    expect(text, file).not.toMatch(/initech/i);
    expect(scanText(text, file), file).toEqual([]);
  }
  expect(found.map(({ variable }) => variable).sort()).toEqual(["CLIENT_TOKEN", "POSTGRES_PASSWORD", "SIGNING_SECRET"]);
  const secretFor = (name) => {
    const start = found.find(({ variable }) => variable === name)?.preview.slice(0, 4);
    return Object.values(secrets).find((value) => value.startsWith(start)) ?? "";
  };
  const runWith = (env) => {
    write(stage, { ".env": env });
    const args = ["--env-file=.env", "--test", "test/service.test.js"];
    return spawnSync(process.execPath, args, { cwd: stage, env: {}, encoding: "utf8" });
  };
  const filled = runWith(read(".env.example").replace(/^(\w+)=$/gm, (line, name) => line + secretFor(name)));
  expect(filled.status, filled.stdout).toBe(0);
  expect(runWith(read(".env.example")).status).toBe(1);
});
