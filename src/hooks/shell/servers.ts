import fs from "node:fs";
import path from "node:path";
import type { Command } from "./command.ts";
import { scriptOf } from "./parse.ts";
import { packageCall, toolCall } from "./scripts.ts";

/** Wrappers under which a command cannot keep the agent waiting without end. */
const RELEASING = ["&", "tmux", "screen", "timeout", "gtimeout", "setsid"];

const ANY = /^/;
const word = (names: string) => new RegExp(`^(${names})( |$)`);
const anywhere = (names: string) => new RegExp(`(^| )(${names})( |$)`);

/** Each tool, and the arguments with which it serves until it is stopped. */
const SERVERS: [tools: string, args: RegExp][] = [
  ["vite parcel", /^(?!(.* )?(build|optimize|help)( |$))/],
  ["next", /^($|-)/],
  ["next nuxt nuxi astro remix vitepress wrangler netlify vercel", word("(vite:|pages )?dev|start|preview")],
  ["react-router svelte-kit rsbuild vinxi quasar", word("dev|preview")],
  ["ng nx ember webpack rspack vue-cli-service jekyll mkdocs artisan hugo zola mdbook", word("serve|server|s")],
  ["turbo lerna nx", word("(run )?(dev|serve|[\\w-]+:(dev|serve))")],
  ["deno", word("serve|task (dev|serve|start)")],
  ["react-scripts expo docusaurus nest", word("start")],
  ["gatsby", word("develop|serve")],
  ["storybook fastapi", word("dev|run")],
  ["manage.py django-admin django", word("runserver|runserver_plus")],
  ["rails", word("s|server")],
  ["flask streamlit", anywhere("run")],
  ["jupyter", word("lab|notebook")],
  ["mix", word("phx.server")],
  ["dotnet tsx", word("watch")],
  ["node", /^(-\S+ )*--watch\b/],
  ["eleventy", anywhere("--serve")],
  ["mvn mvnw gradle gradlew", anywhere("spring-boot:run|quarkus:dev|\\S*bootRun|quarkusDev")],
  ["uvicorn gunicorn hypercorn daphne puma rackup http.server", ANY],
  ["serve http-server live-server webpack-dev-server nodemon", ANY],
  ["dev", /^$/], // Rails' bin/dev.
];

const SERVER_SCRIPT = /^(dev|develop|serve|start|preview|storybook)(:|$)/;

/** To these `-d` or `-D` means to detach. To most others it is a folder, debugging or drafts. */
const DETACHING = /^(rails|gunicorn|puma|rackup|docker)$/;

export function holdsTheShell(command: Command): boolean {
  const { via, args } = command;
  // With a value after it, `-h` is the host to listen on.
  const onlyAsks = args.some((arg) => arg === "--help" || arg === "--version") || /^-[hv]$/.test(args.at(-1) ?? "");
  const detaches = args.some(
    (arg) =>
      /^--(daemon(ize)?|detach|check-config)$/.test(arg) ||
      (/^-d$/i.test(arg) && DETACHING.test(toolCall(command).tool)),
  );
  return !onlyAsks && !detaches && !via.some((wrapper) => RELEASING.includes(wrapper));
}

function isServerTool(command: Command): boolean {
  if (command.program === "php" && command.args.includes("-S")) return true;
  if (command.program === "bun" && command.args.includes("--hot")) return true;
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
  if (!body) return /^start(:dev)?$/.test(call.script);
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
