import type { Command } from "commander";
import { addForkCommand, addPackageCommand } from "./opensource-fork.ts";
import { addPublishCommand } from "./opensource-publish.ts";
import { addListCommand, addStatusCommand } from "./opensource-status.ts";
import { addVerifyCommand } from "./opensource-verify.ts";

const SUBCOMMANDS = [
  addForkCommand,
  addVerifyCommand,
  addPackageCommand,
  addListCommand,
  addStatusCommand,
  addPublishCommand,
];

export function register(program: Command): void {
  const opensource = program
    .command("opensource")
    .description("make a public copy of a private project, with its secrets taken out");
  for (const add of SUBCOMMANDS) add(opensource);
}
