/** One program that a command line would run, with every wrapper taken off. */
export interface Command {
  /** Its bare name: `/usr/bin/git`, `git.exe` and `sudo env X=1 git` are all `git`. */
  program: string;
  /** Its arguments, expanded and without their quotes. What only the shell can know stays as it was written: `$DIR/x`. */
  args: string[];
  /** The same arguments, with the marks of `marks.ts` on what is unknown and on wildcards. */
  marked: string[];
  /** Where it would run, after any `cd`. Absent when that cannot be known. */
  cwd?: string;
  /** Where it would run instead, if a `cd` before it failed. */
  stranded: string[];
  /** Variables that the command line sets for it. */
  env: Record<string, string>;
  /** The wrappers around it, outermost first. `&` stands for the shell's background. */
  via: string[];
  /** What it would read, where the command line itself says. */
  input?: string;
  /** The file that its output is sent to, and the text, where the command line itself says. */
  writes?: { file: string; text?: string; append: boolean };
}

export interface Script {
  /** In the order that they would run. */
  commands: Command[];
  /** Why some part could not be understood, if so. `commands` then holds the rest. */
  doubt?: string;
}
