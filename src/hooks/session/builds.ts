import type { Command } from "../shell/command.ts";
import { toolCall } from "../shell/scripts.ts";

const BUILD_SCRIPT = /^(?:build|compile)(?::[\w:-]+)?$/;

/** Tools that build when they are given one of these words, where "" is no target and "*" is anything. */
const BUILDERS: [tools: string, words: string[]][] = [
  ["tsc webpack rollup esbuild ninja", ["*"]],
  ["make", ["", "all", "build"]],
  ["vite next nuxt astro ng nx turbo parcel cargo go swift zig dotnet bazel docker", ["build"]],
  ["cmake", ["--build"]],
  ["mvn mvnw", ["compile", "package", "install"]],
  ["gradle gradlew", ["build", "assemble"]],
];

export function isBuild(command: Command): boolean {
  const { tool, args } = toolCall(command);
  if (BUILD_SCRIPT.test(tool)) return true;
  const [, words = []] = BUILDERS.find(([tools]) => tools.split(" ").includes(tool)) ?? [];
  const bare = args.every((arg) => /^-|=|^\d+$/.test(arg));
  return words.includes("*") || (bare && words.includes("")) || args.slice(0, 3).some((arg) => words.includes(arg));
}
