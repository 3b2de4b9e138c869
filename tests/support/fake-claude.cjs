// Stands in for `claude -p`: fast, and able to crash, hang and lie. See fake-agent.js.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

const [folder, ...args] = process.argv.slice(2);
const prompt = fs.readFileSync(0, "utf8");
if (!prompt) process.exit(1); // As the real one does.

const log = path.join(folder, "calls.jsonl");
fs.appendFileSync(log, `${JSON.stringify({ prompt, args, pid: process.pid, cwd: process.cwd() })}\n`);
const earlier = fs.readFileSync(log, "utf8").split("\n").length - 2;

const emit = (event) => fs.writeSync(1, `${JSON.stringify(event)}\n`);
const flag = (name) =>
  args.find((arg) => arg.startsWith(`${name}=`))?.slice(name.length + 1) ??
  (args.includes(name) ? args[args.indexOf(name) + 1] : undefined);
const result = (fields) =>
  emit({
    type: "result",
    subtype: "success",
    is_error: false,
    result: "",
    total_cost_usd: 0.01,
    usage: { input_tokens: 100, output_tokens: 10 },
    ...fields,
  });

const tools = {
  prompt,
  args,
  flag,
  call: earlier + 1,
  access: process.env.PAWL_AGENT,
  task: /^Task (\S+): /m.exec(prompt)?.[1],
  fs,
  require,
  emit,
  write(file, content) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
  },
  git: (...words) => execFileSync("git", words, { encoding: "utf8", stdio: "pipe" }).trim(),
  hang: () => new Promise(() => setInterval(() => {}, 1000)),
  /** Ends the call with these fields in its result event. */
  finish(fields, code = 0) {
    result(fields);
    process.exit(code);
  },
  done: (fields) => ({ task_id: tools.task, status: "done", summary: "Did it.", files: [], blockers: [], ...fields }),
};

const { script, data } = require(path.join(folder, "script.cjs"));
emit({ type: "system", subtype: "init", model: flag("--model") ?? "fake-model" });
Promise.resolve(script(tools, data)).then((answer) =>
  result(typeof answer === "string" ? { result: answer } : { structured_output: answer }),
);
