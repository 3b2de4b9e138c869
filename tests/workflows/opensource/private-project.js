import { createHash } from "node:crypto";
import path from "node:path";
import { sandbox } from "../../support/sandbox.js";

const noise = createHash("sha512").update("ship").digest("base64").replace(/\W/g, "");
export const TOKEN = ["ghp", noise.slice(0, 36)].join("_");

/** A small private project with a token in its code, and the place where its stage will be. */
export function privateProject(files = {}) {
  const world = sandbox({
    files: {
      "package.json": { name: "widget", description: "Makes widgets.", scripts: { test: "node --test" } },
      "src/app.js": `const token = "${TOKEN}";\nconsole.log(token.length);\n`,
      ...files,
    },
  });
  const stage = path.join(world.home, "opensource-staging", "my project");
  return Object.assign(world, {
    stage,
    staged: (file) => path.join(stage, file),
    stageGit: (...args) => world.git("-C", stage, ...args),
    opensource: (...args) => world.pawl("opensource", ...args),
  });
}
