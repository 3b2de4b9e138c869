import { type Command, InvalidArgumentError, Option } from "commander";
import { addServer, MCP_HOSTS, type McpHost } from "../../hosts/install/mcp-entry.ts";
import { inTurn } from "../../hosts/install/turn.ts";
import { serverUrl } from "../../mcp/remote/address.ts";
import { openBrowser } from "../../mcp/remote/browser.ts";
import type { Logout } from "../../mcp/remote/logout.ts";
import { isExpired, type Login, listLogins, scopesIn } from "../../mcp/remote/store.ts";
import { badInput, Exit } from "../../platform/errors.ts";
import { projectRoot } from "../../platform/places.ts";
import { findOnPath } from "../../platform/process.ts";
import { duration, type JsonFlag, jsonFlag, repeated, wholeNumber } from "../flags.ts";
import { print, printJson, table, tell } from "../terminal.ts";

type HeaderFlag = { headerEnv?: Record<string, string> };
type LoginFlags = JsonFlag & { browser: boolean; scope?: string[]; clientId?: string; port?: number; timeout: number };
type AddFlags = JsonFlag & HeaderFlag & { target: McpHost; project?: boolean; force?: boolean };

const LOGOUTS: Record<Logout, string> = {
  revoked: "Logged out, and the tokens are revoked.",
  "not-revocable": "Logged out. This server cannot revoke tokens, so they stay valid until they expire.",
  "revocation-failed": "Logged out, but the tokens could not be revoked. Withdraw Pawl's access on the server's site.",
  "no-login": "There was no login for that URL. `pawl mcp status` lists them.",
};

const URL_ARGUMENT = ["<url>", "the server's address"] as const;

const headerFlag = () =>
  new Option("--header-env <header=variable>", "send a header whose value is in a variable; repeatable").argParser(
    (text, earlier: Record<string, string> = {}) => {
      const [, header, variable] = /^([\w-]+)=([a-z_]\w*)$/i.exec(text) ?? [];
      if (header && variable) return { ...earlier, [header]: variable };
      throw new InvalidArgumentError("Name a header and a variable, as in X-Api-Key=DOCS_KEY.");
    },
  );

const timeoutFlag = (description: string, minutes: number) =>
  new Option("--timeout <time>", description).argParser(duration).default(minutes * 60_000, `${minutes}m`);

export function register(program: Command): void {
  const mcp = program.command("mcp").description("log in to remote MCP servers, and connect agents to them");
  mcp
    .command("login")
    .description("log in to a server once, for every backend")
    .argument(...URL_ARGUMENT)
    .option("--no-browser", "only print the address to open")
    .option("--scope <scope>", "a scope to ask for; repeatable (default: what the server names)", repeated)
    .option("--client-id <id>", "a client that you have already registered")
    .option("--port <n>", "the port of the callback (default: a free one)", wholeNumber(1))
    .addOption(timeoutFlag("how long to wait for you", 5))
    .addOption(jsonFlag())
    .action(login);
  mcp
    .command("logout")
    .description("revoke a login and delete it")
    .argument(...URL_ARGUMENT)
    .addOption(jsonFlag())
    .action(logout);
  mcp.command("status").description("list the stored logins").addOption(jsonFlag()).action(status);
  mcp
    .command("connect")
    .description("serve a remote server on stdio, with its login")
    .argument(...URL_ARGUMENT)
    .addOption(headerFlag())
    .addOption(timeoutFlag("how long the server may ignore pings while a request waits", 2))
    .action(connect);
  mcp
    .command("add")
    .description("write a server into a host's config")
    .argument("<name>", "the server's name in the host")
    .argument("<server...>", "a URL, or -- and a command")
    .addOption(new Option("--target <host>", "the host").choices(MCP_HOSTS).default("claude"))
    .option("--project", "in this project instead of your home folder")
    .option("--force", "replace an entry of that name")
    .addOption(headerFlag())
    .addOption(jsonFlag())
    .action(add);
}

/** Everything about a login that is not a secret. */
const summaryOf = (login: Login) => ({
  server: login.server,
  status: !isExpired(login) ? "valid" : login.refreshToken ? "refreshable" : "expired",
  issuer: login.issuer.url,
  scopes: login.scopes,
  expiresAt: login.expiresAt === undefined ? null : new Date(login.expiresAt).toISOString(),
});

async function login(url: string, { browser, scope, clientId, port, timeout, json }: LoginFlags): Promise<void> {
  const { logIn } = await import("../../mcp/remote/login.ts");
  const show = (page: URL) => {
    tell(`Open this address to log in:\n${page.href}`);
    if (browser) openBrowser(page);
  };
  const scopes = scope && scopesIn(scope.join(" "));
  const done = await logIn(serverUrl(url), { scopes, clientId, port, timeoutMs: timeout, show });
  if (json) printJson(summaryOf(done));
  else print(`Logged in to ${done.server}.`, "good");
}

async function logout(url: string, { json }: JsonFlag): Promise<void> {
  const { logOut } = await import("../../mcp/remote/logout.ts");
  const server = serverUrl(url);
  const outcome = await logOut(server);
  if (outcome === "revocation-failed") process.exitCode = Exit.couldNotRun;
  if (json) printJson({ server: server.href, status: outcome });
  else print(LOGOUTS[outcome]);
}

function status({ json }: JsonFlag): void {
  const logins = listLogins().map(summaryOf);
  const rows = logins.map((each) => [each.server, each.status, each.scopes.join(" ")]);
  if (json) printJson({ logins });
  else if (rows.length > 0) print(table([["SERVER", "STATUS", "SCOPES"], ...rows]));
  else print("No logins. Add one with `pawl mcp login URL`.");
}

async function connect(url: string, { headerEnv = {}, timeout }: HeaderFlag & { timeout: number }): Promise<void> {
  const { bridgeStdio } = await import("../../mcp/remote/bridge.ts");
  const { headersFrom } = await import("../../mcp/remote/requests.ts");
  await bridgeStdio(serverUrl(url), { headers: headersFrom(headerEnv), timeoutMs: timeout });
}

async function add(name: string, words: string[], { target, project, force, headerEnv, json }: AddFlags) {
  const [first = ""] = words;
  const isUrl = first.includes("://");
  if (isUrl && words.length > 1) throw badInput("Nothing can follow the URL.", "Give one URL, or -- and a command.");
  if (!isUrl && headerEnv) throw badInput("Headers go only to a remote server.", "Give a URL, or drop --header-env.");
  const command = isUrl ? bridgeCommand(serverUrl(first), headerEnv) : words;
  const place = { target, force, project: project ? projectRoot(process.cwd()) : undefined };
  const done = await inTurn(() => addServer(name, command, place));
  if (json) printJson({ name, target, command, ...done });
  else print(`${name}: ${done.status} in ${done.file}`);
}

function bridgeCommand(server: URL, headers: Record<string, string> = {}): string[] {
  // A plugin's folder and a package runner's are on the PATH for now, but will not be when the host starts a server.
  const lasting = /^(?!.*[\\/](?:plugins|node_modules)[\\/])./.test(findOnPath("pawl") ?? "");
  const flags = Object.entries(headers).flatMap((pair) => ["--header-env", pair.join("=")]);
  return [...(lasting ? ["pawl"] : ["node", ...process.argv.slice(1, 2)]), "mcp", "connect", server.href, ...flags];
}
