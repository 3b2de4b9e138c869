import fs from "node:fs";
import path from "node:path";
import { z } from "zod";
import { parseJson } from "../../platform/json.ts";
import { detectTestCommand, packageManager, packageScripts } from "../../platform/project.ts";
import { readText } from "../../platform/text.ts";

/** The names under which a package script or a Makefile target does each stage. */
const NAMES = {
  build: ["build"],
  types: ["typecheck", "type-check", "types", "check-types", "check:types"],
  lint: ["lint"],
};
type Named = keyof typeof NAMES;

/** What a toolchain offers when the project names nothing itself. */
const TOOLCHAINS: ({ file: string; holding?: string } & Partial<Record<Named, string>>)[] = [
  { file: "tsconfig.json", types: "npx --no-install tsc --noEmit" },
  { file: "Cargo.toml", build: "cargo build", types: "cargo check --all-targets", lint: "cargo clippy" },
  { file: "go.mod", build: "go build ./...", lint: "go vet ./..." },
  { file: "pyproject.toml", holding: "[tool.mypy", types: "mypy ." },
  { file: "pyproject.toml", holding: "[tool.pyright", types: "pyright" },
  { file: "pyproject.toml", holding: "[tool.ruff", lint: "ruff check ." },
  { file: "mypy.ini", types: "mypy ." },
  { file: "ruff.toml", lint: "ruff check ." },
  { file: "gradlew", build: "./gradlew assemble" },
  { file: "pom.xml", build: "mvn compile" },
];

export interface Stage {
  name: Named | "tests" | "check";
  command: string | null;
}

/** Build, types, lint and tests as this project does them, then the given checks that are not among those. */
export function stagesOf(folder: string, checks: string[]): Stage[] {
  // A broken file would look like one with no scripts, and the project would pass without its tests.
  const manifest = path.join(folder, "package.json");
  if (fs.existsSync(manifest)) parseJson(manifest, readText(manifest).text, z.object({}));
  const stages: Stage[] = [
    ...(Object.keys(NAMES) as Named[]).map((name) => ({ name, command: commandFor(folder, name) ?? null })),
    { name: "tests", command: detectTestCommand(folder) ?? null },
  ];
  const extra = checks.filter((check) => !stages.some(({ command }) => command === check));
  return [...stages, ...extra.map((command) => ({ name: "check" as const, command }))];
}

function commandFor(folder: string, stage: Named): string | undefined {
  const textOf = (file: string) =>
    fs.existsSync(path.join(folder, file)) ? readText(path.join(folder, file)).text : undefined;
  const script = NAMES[stage].find((name) => packageScripts(folder)[name]);
  if (script) return `${packageManager(folder)} run ${script}`;
  const target = NAMES[stage].find((name) => new RegExp(`^${name}\\s*:(?!=)`, "m").test(textOf("Makefile") ?? ""));
  if (target) return `make ${target}`;
  const toolchain = TOOLCHAINS.find((row) => row[stage] && textOf(row.file)?.includes(row.holding ?? ""));
  const underUv = toolchain && /^(?:pyproject|mypy|ruff)\./.test(toolchain.file) && textOf("uv.lock") !== undefined;
  return toolchain && `${underUv ? "uv run " : ""}${toolchain[stage]}`;
}
