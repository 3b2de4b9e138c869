import fs from "node:fs";
import { expect, test, vi } from "vitest";
import { forkPipeline } from "../../../src/workflows/opensource/pipeline.ts";
import { secretsOf } from "../../../src/workflows/opensource/verify/source.ts";
import { madeUp, project } from "./fork/project.js";

vi.mock("../../../src/workflows/opensource/verify/source.ts", { spy: true });

test("the pipeline scans the source once, and its last verification still finds what the fork did not see", async () => {
  const value = madeUp("weather");
  const { home, source, stage } = project({ ".env": `WEATHER_KEY=${value}\n`, "a.js": "run();\n" });
  vi.stubEnv("PAWL_HOME", `${home}/state`);
  const onStep = (step) => step === "Packaging" && fs.writeFileSync(`${stage}/notes.md`, value);
  const { verification } = await forkPipeline({ project: source, out: stage, internal: [], choices: {}, onStep });
  expect(verification.findings).toContainEqual(expect.objectContaining({ file: "notes.md", rule: "source-secret" }));
  expect(secretsOf).toHaveBeenCalledTimes(1);
});
