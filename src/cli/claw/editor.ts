import { createInterface, emitKeypressEvents, type Key } from "node:readline";
import { PassThrough } from "node:stream";

const BRACKETED_PASTE = { on: "\x1b[?2004h", off: "\x1b[?2004l" };
const PASTE_MARK = /\[paste \d+: \d+ lines?\]/g;

/**
 * Node's line editor, with the keys passing through here first. A paste becomes one mark in the line, so that its
 * line ends send nothing. While a turn runs, Ctrl-C stops it and other keys wait for the next prompt.
 */
export function openEditor(words: string[], onInterrupt: () => void) {
  const { stdin, stdout } = process;
  const completer = (line: string) => [words.filter((word) => line && word.startsWith(line)), line];
  const editor = createInterface({
    input: new PassThrough(),
    output: stdout,
    terminal: true,
    historySize: 500,
    completer,
  });
  const pastes = new Map<string, string>();
  const typedAhead: (() => void)[] = [];
  let pasted: string | undefined;
  let deliver: ((line?: string) => void) | undefined;
  let closed = false;

  const whenPrompted = (edit: () => void) => (deliver ? edit() : typedAhead.push(edit));

  function finish(line?: string): void {
    const waiting = deliver;
    deliver = undefined;
    waiting?.(line?.replace(PASTE_MARK, (mark) => pastes.get(mark) ?? mark));
  }

  function insert(text: string): void {
    const lines = text.split(/\r\n?|\n/);
    const mark = `[paste ${pastes.size + 1}: ${lines.length} line${lines.length > 1 ? "s" : ""}]`;
    const inline = text.length < 1000 && !/\p{Cc}/u.test(text);
    if (!inline) pastes.set(mark, lines.join("\n"));
    editor.write(inline ? text : mark);
  }

  function interrupt(): void {
    typedAhead.length = 0;
    pasted = undefined;
    if (!deliver) return void onInterrupt();
    if (!editor.line) stdout.write("(Ctrl-D or /exit leaves)\n");
    for (const name of ["e", "u"]) editor.write(null, { ctrl: true, name });
  }

  function onKey(text: string | undefined, key: Key): void {
    if (key.ctrl && key.name === "c") interrupt();
    else if (key.name === "paste-start") pasted = "";
    else if (pasted === undefined) whenPrompted(() => editor.write(text ?? null, key));
    else if (key.name !== "paste-end") pasted += key.sequence ?? "";
    else {
      const whole = pasted;
      pasted = undefined;
      whenPrompted(() => insert(whole));
    }
  }

  editor.on("line", finish);
  editor.on("SIGTSTP", () => {}); // Suspending would leave the terminal raw.
  editor.on("close", () => {
    closed = true;
    stdout.write(`${BRACKETED_PASTE.off}${deliver ? "\n" : ""}`);
    stdin.off("keypress", onKey).setRawMode(false).pause();
    finish();
  });
  emitKeypressEvents(stdin);
  stdin.setRawMode(true).on("keypress", onKey);
  for (const event of ["end", "error"]) stdin.on(event, () => editor.close());
  stdout.write(BRACKETED_PASTE.on);

  return {
    async *lines(prompt: () => string): AsyncGenerator<string> {
      while (!closed) {
        const line = await new Promise<string | undefined>((resolve) => {
          deliver = resolve;
          editor.setPrompt(prompt());
          editor.prompt();
          for (const edit of typedAhead.splice(0)) whenPrompted(edit);
        });
        if (line !== undefined) yield line;
      }
    },
    close: () => closed || editor.close(),
  };
}
