export const Exit = {
  passed: 0,
  refused: 1,
  badInput: 2,
  couldNotRun: 3,
  limit: 4,
  interrupted: 130,
} as const;

export type ExitCode = (typeof Exit)[keyof typeof Exit];

/** A failure that a user can act on: the message is the cause, `next` is what to do about it. */
export class PawlError extends Error {
  constructor(
    readonly exit: ExitCode,
    message: string,
    readonly next: string,
  ) {
    super(message);
  }
}

export const refused = (cause: string, next: string) => new PawlError(Exit.refused, cause, next);
export const badInput = (cause: string, next: string) => new PawlError(Exit.badInput, cause, next);
export const couldNotRun = (cause: string, next: string) => new PawlError(Exit.couldNotRun, cause, next);

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** The system's code for a failure, such as ENOENT. */
export const codeOf = (error: unknown): string | undefined =>
  error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;

/** Whatever went wrong unforeseen is "could not run", so that it is never read as a verdict. */
export function asPawlError(error: unknown): PawlError {
  if (error instanceof PawlError) return error;
  const next = codeOf(error)
    ? "Check the path, its permissions and the free disk space, then try again."
    : "This looks like a bug in Pawl. Run again with PAWL_DEBUG=1 and report what it prints.";
  return Object.assign(couldNotRun(messageOf(error), next), { cause: error });
}
