import type { ToolAnnotations } from "@modelcontextprotocol/sdk/types.js";
import type { z } from "zod";

/** What a tool gets besides its input. */
export interface ToolContext {
  /** The folder in which the host started the server. */
  cwd: string;
  /** The path of pawl.cjs. */
  cli: string;
  /** Aborts when the host gives up on this call. */
  signal: AbortSignal;
  /** Registers clean-up, which is awaited for a few seconds when the server ends. */
  onExit(cleanUp: () => unknown): void;
}

/** Gives the text that the model reads. What it throws becomes an error result, with a `PawlError`'s next step. */
export type Handler<Input> = (input: Input, context: ToolContext) => Promise<string>;

export interface Tool<Input extends z.ZodObject = z.ZodObject> {
  name: string;
  description: string;
  input: Input;
  annotations: ToolAnnotations;
  /** Imports the handler, so that listing the tools runs none of their code. */
  load(): Promise<Handler<z.output<Input>>>;
}

/** Checks a row's handler against its input, and then forgets the type so that rows fit in one table. */
export const tool = <Input extends z.ZodObject>(row: Tool<Input>): Tool => row as unknown as Tool;
