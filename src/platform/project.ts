import fs from "node:fs";
import path from "node:path";
import * as z from "zod/mini";
import { tryJson } from "./json.ts";
import { decodeText } from "./text.ts";

const Package = z.object({
  packageManager: z.catch(z.optional(z.string()), undefined),
  scripts: z.catch(z.record(z.string(), z.string()), {}),
});

const LOCK_FILES = { "pnpm-lock.yaml": "pnpm", "yarn.lock": "yarn", "bun.lock": "bun", "bun.lockb": "bun" };

const has = (folder: string, name: string) => fs.existsSync(path.join(folder, name));

const textOf = (folder: string, name: string) =>
  has(folder, name) ? decodeText(fs.readFileSync(path.join(folder, name))).text : "";

const packageOf = (folder: string) => Package.safeParse(tryJson(textOf(folder, "package.json"))).data;

export const packageScripts = (folder: string): Record<string, string> => packageOf(folder)?.scripts ?? {};

export function packageManager(folder: string): string {
  const declared = /^(npm|pnpm|yarn|bun)@/.exec(packageOf(folder)?.packageManager ?? "")?.[1];
  return declared ?? Object.entries(LOCK_FILES).find(([file]) => has(folder, file))?.[1] ?? "npm";
}

function nodeTest(folder: string): string | false {
  const script = packageScripts(folder).test;
  if (!script || script.includes("no test specified")) return false;
  const manager = packageManager(folder);
  return manager === "bun" ? "bun run test" : `${manager} test`;
}

function pythonTest(folder: string): string | false {
  const configured = ["pyproject.toml", "setup.cfg", "tox.ini"].some((file) => textOf(folder, file).includes("pytest"));
  if (!configured && !has(folder, "pytest.ini") && !has(folder, "conftest.py")) return false;
  return has(folder, "uv.lock") ? "uv run pytest" : "python3 -m pytest";
}

const TEST_COMMANDS: ((folder: string) => string | false)[] = [
  nodeTest,
  (folder) => has(folder, "Cargo.toml") && "cargo test",
  (folder) => has(folder, "go.mod") && "go test ./...",
  pythonTest,
  (folder) => has(folder, "gradlew") && "./gradlew test",
  (folder) => has(folder, "pom.xml") && "mvn test",
  (folder) => /^test\s*:(?!=)/m.test(textOf(folder, "Makefile")) && "make test",
];

export const detectTestCommand = (folder: string): string | undefined =>
  TEST_COMMANDS.map((detect) => detect(folder)).find((command) => command !== false);

/** By lock file. Each installs what is locked, and so changes no tracked file. */
const INSTALL_COMMANDS = {
  "pnpm-lock.yaml": "pnpm install --frozen-lockfile",
  "yarn.lock": "yarn install --frozen-lockfile",
  "bun.lock": "bun install --frozen-lockfile",
  "bun.lockb": "bun install --frozen-lockfile",
  "package-lock.json": "npm ci",
  "uv.lock": "uv sync --frozen",
};

export function detectInstallCommand(folder: string): string | undefined {
  const locked = Object.entries(INSTALL_COMMANDS).find(([file]) => has(folder, file))?.[1];
  const needsPackages = /"(?:dependencies|devDependencies|workspaces)"\s*:/.test(textOf(folder, "package.json"));
  return locked ?? (needsPackages ? `${packageManager(folder)} install` : undefined);
}
