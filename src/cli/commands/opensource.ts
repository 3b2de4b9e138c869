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
    .description("turn a private project into a public one that leaks nothing");
  for (const add of SUBCOMMANDS) add(opensource);
}
