import fs from "node:fs";
import path from "node:path";
import { globSync } from "glob";
import { expect, test } from "vitest";
import { ROOT } from "./support/paths.js";

/** From the top down. A layer imports only itself and those after it. */
const LAYERS = ["cli", "hosts", "mcp", "hooks", "workflows", "engine", "backends", "secrets", "catalog", "platform"];
const MAY_PRINT = ["cli", "hosts"];

const IMPORT = /\b(?:from|import|require)\s*\(?"(\.[^"]*\.ts)"/g;
const PRINTS_OR_EXITS =
  /\bconsole\.\w+\(|\bprocess\.(?:stdout|stderr|exit|exitCode|abort)\b|"node:(?:process|console)"/;

const SRC = path.join(ROOT, "src");
const files = globSync("**/*.ts", { cwd: SRC, posix: true, ignore: "*.d.ts" });
const textOf = (file) => fs.readFileSync(path.join(SRC, file), "utf8");
const importsOf = (file) => [...textOf(file).matchAll(IMPORT)].map(([, target]) => path.posix.join(file, "..", target));
const imports = files.flatMap((from) => importsOf(from).map((to) => ({ from, to })));

const layerOf = (file) => file.split("/")[0];
const rankOf = (file) => LAYERS.indexOf(layerOf(file));
const workflowOf = (file) => /^workflows\/([^/]+)/.exec(file)?.[1];

test("every source file is in a layer, and every import is found", () => {
  expect(files.filter((file) => rankOf(file) < 0)).toEqual([]);
  expect(imports).toContainEqual({ from: "cli/main.ts", to: "cli/program.ts" });
  expect(imports.filter(({ to }) => !files.includes(to))).toEqual([]);
});

test("imports run down the layers", () => {
  expect(imports.filter(({ from, to }) => rankOf(to) < rankOf(from))).toEqual([]);
});

test("no workflow imports another", () => {
  const between = imports.filter(({ from, to }) => workflowOf(from) && workflowOf(to));
  expect(between.filter(({ from, to }) => workflowOf(from) !== workflowOf(to))).toEqual([]);
});

test("no imports run in a circle, not even of types", () => {
  const circles = [];
  const seen = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(" > "));
    if (seen.has(file)) return;
    seen.add(file);
    for (const target of importsOf(file)) visit(target, [...trail, file]);
  };
  for (const file of files) visit(file, []);
  expect(circles).toEqual([]);
});

test("only cli/ and hosts/ print or exit", () => {
  const quiet = files.filter((file) => !MAY_PRINT.includes(layerOf(file)));
  expect(quiet.filter((file) => PRINTS_OR_EXITS.test(textOf(file)))).toEqual([]);
});
