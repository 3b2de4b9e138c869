import fs from "node:fs";
import path from "node:path";
import type { Command } from "./command.ts";
import { scriptOf } from "./parse.ts";
import { packageCall, toolCall } from "./scripts.ts";

/** Wrappers under which a command cannot keep the agent waiting without end. */
const RELEASING = ["&", "tmux", "screen", "timeout", "gtimeout", "setsid"];

const ANY = /^/;
const word = (names: string) => new RegExp(`^(${names})( |$)`);

/** Each tool, and the arguments with which it serves until it is stopped. */
const SERVERS: [tools: string, args: RegExp][] = [
  ["vite", /^(?!(.* )?(build|optimize)( |$))/],
  ["next nuxt nuxi astro remix vitepress wrangler netlify vercel", word("dev|start|preview")],
  ["ng webpack vue-cli-service jekyll mkdocs artisan hugo", word("serve|server")],
  ["react-scripts expo docusaurus", word("start")],
  ["gatsby", word("develop|serve")],
  ["storybook fastapi", word("dev|run")],
  ["manage.py django-admin django", word("runserver|runserver_plus")],
  ["rails", word("s|server")],
  ["flask streamlit", /(^| )run( |$)/],
  ["mix", word("phx.server")],
  ["uvicorn gunicorn hypercorn daphne puma http.server http-server live-server webpack-dev-server nodemon", ANY],
];

const SERVER_SCRIPT = /^(dev|develop|serve|start|preview|storybook)(:|$)/;

export const holdsTheShell = ({ via, args }: Command): boolean =>
  !via.some((wrapper) => RELEASING.includes(wrapper)) &&
  !args.some((arg) => /^(--help|-h|--version|-v|--daemon|--detach|-d|-D|--check-config)$/.test(arg));

function isServerTool(command: Command): boolean {
  if (command.program === "php" && command.args.includes("-S")) return true;
  const { tool, args } = toolCall(command);
  return SERVERS.some(([tools, serving]) => tools.split(" ").includes(tool) && serving.test(args.join(" ")));
}

export function isServer(command: Command): boolean {
  const call = packageCall(command);
  if (!call) return isServerTool(command);
  if (!SERVER_SCRIPT.test(call.script)) return call.manager !== "npm" && isServerTool(command);
  if (call.script === "dev" || call.script === "serve") return true;
  // `start` may as well be a program that ends, and `dev:seed` usually is, so their text decides.
  const body = call.cwd && scriptText(call.cwd, call.script);
  if (!body) return call.script === "start";
  const { commands } = scriptOf({ command: body, cwd: call.cwd ?? "." });
  const runsServerFile = ({ program, args }: Command) =>
    /^(node|tsx|ts-node|bun)$/.test(program) &&
    args.some((arg) => /(^|\/)(server(\.\w+)?|www)$|^(--)?watch$/.test(arg));
  return commands.some((inner) => holdsTheShell(inner) && (isServerTool(inner) || runsServerFile(inner)));
}

function scriptText(folder: string, name: string): string | undefined {
  try {
    const text: unknown = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8")).scripts[name];
    return typeof text === "string" ? text : undefined;
  } catch {
    return undefined; // The package manager will say what is wrong with the file.
  }
}
