import { setTimeout as sleep } from "node:timers/promises";
import { z } from "zod";
import { formatDuration } from "../duration.ts";
import { couldNotRun } from "../errors.ts";
import type { Repo } from "../git.ts";
import { tryJson } from "../json.ts";
import { type GhResult, tryGh } from "./gh.ts";

/** Where `gh` runs, and the host that it asks: without one, gh's own default. */
export interface Client extends Repo {
  host?: string;
  /** Hears of each wait for GitHub, in a sentence. */
  onWait?: (news: string) => void;
  /** Stands in for the clock. */
  sleep?: (ms: number) => Promise<void>;
}

const Fault = z.object({
  type: z.string().optional(),
  message: z.string().default(""),
  path: z.array(z.union([z.string(), z.int()])).catch([]),
});
const Body = z.object({
  data: z.unknown().optional(),
  message: z.string().optional(),
  errors: z.array(Fault).catch([]),
});

export interface Reply extends z.infer<typeof Body> {
  ok: boolean;
  /** 0 when no answer came. */
  status: number;
  headers: Map<string, string>;
  text: string;
  problem: string;
}

const RAW = "--allow-escape-sequences";
const TRIES = 6;
const TIMEOUT_MS = 2 * 60_000;
/** GitHub's allowances renew every hour. */
const LONGEST_WAIT_MS = 65 * 60_000;

export async function pause(client: Client, ms: number): Promise<void> {
  // An abort ends the timer early, and is thrown below with the caller's own reason.
  await (client.sleep?.(ms) ?? sleep(ms, undefined, { signal: client.signal }).catch(() => {}));
  client.signal?.throwIfAborted();
}

/**
 * One call of `gh api`. A read is sent again after a rate limit or an outage. A write never is: after an outage it
 * may have happened all the same, and after the wait for a rate limit its reasons may be gone. `input` is told how many
 * outages there have been, so that it can ask for less.
 */
export async function request(
  client: Client,
  kind: "read" | "write",
  args: string[],
  input?: (outages: number) => string,
): Promise<Reply> {
  const host = client.host ? ["--hostname", client.host] : [];
  for (let tries = 1, outages = 0; ; tries++) {
    const reply = replyOf(await api(client, [...host, ...args], input?.(outages)));
    if (reply.ok) return reply;
    const limited = isRateLimit(reply);
    if (!limited && !(kind === "read" && isOutage(reply))) return reply;
    const ms = limited ? rateLimitWait(reply.headers, tries) : 1000 * 2 ** (tries - 1);
    if (tries === TRIES || ms > LONGEST_WAIT_MS) {
      throw couldNotRun(`GitHub is not answering: ${reply.problem}`, "Try again later.");
    }
    client.onWait?.(`${limited ? "GitHub's rate limit is reached" : "GitHub failed"}; waiting ${formatDuration(ms)}.`);
    await pause(client, ms);
    if (kind === "write") return reply;
    if (!limited) outages++;
  }
}

/** A newer gh holds back a log or a diff with colour codes unless it gets a flag, which an older one does not know. */
async function api(client: Client, args: string[], input?: string): Promise<GhResult> {
  const call = (...more: string[]) =>
    tryGh(client, ["api", "--include", ...args, ...more], { input, timeoutMs: TIMEOUT_MS });
  const result = await call();
  return input === undefined && result.stderr.includes(RAW) ? call(RAW) : result;
}

function replyOf({ ok, stdout, stderr }: GhResult): Reply {
  const gap = /\r?\n\r?\n/.exec(stdout);
  const [first = "", ...lines] = stdout.slice(0, gap?.index).split(/\r?\n/);
  const text = gap ? stdout.slice(gap.index + gap[0].length) : "";
  const headers = new Map<string, string>();
  for (const line of lines) {
    const colon = line.indexOf(":");
    headers.set(line.slice(0, colon).toLowerCase(), line.slice(colon + 1).trim());
  }
  const body = Body.safeParse(tryJson(text)).data ?? { errors: [] };
  const status = Number(/^HTTP\S* (\d+)/.exec(first)?.[1] ?? 0);
  const problem = [...new Set(body.errors.map((error) => error.message))].join(" ") || body.message || stderr;
  return { ...body, ok: ok && body.errors.length === 0, status, headers, text, problem };
}

export const isRateLimit = ({ status, errors, headers, problem }: Reply) =>
  status === 429 ||
  errors.some(({ type }) => type?.startsWith("RATE_LIMIT")) ||
  /submitted too quickly/.test(problem) ||
  (status === 403 && (headers.has("retry-after") || /rate limit/i.test(problem)));

const OUTAGE =
  /^Something went wrong|^Resource limits|\btimeout\b|connection (?:reset|refused)|error connecting|is unreachable|\bEOF\b/;

const isOutage = ({ status, problem }: Reply) => status >= 500 || OUTAGE.test(problem);

function rateLimitWait(headers: Reply["headers"], tries: number): number {
  const after = Number(headers.get("retry-after"));
  if (after > 0) return after * 1000;
  const reset = Number(headers.get("x-ratelimit-reset"));
  if (headers.get("x-ratelimit-remaining") !== "0" || !reset) return 60_000 * 2 ** (tries - 1);
  // By GitHub's clock, as this machine's may be wrong.
  const now = Date.parse(headers.get("date") ?? "") || Date.now();
  return Math.max(0, reset * 1000 - now) + 1000;
}

/** Reads a route of the REST API. */
export const get = (client: Client, route: string): Promise<Reply> =>
  request(client, "read", [route, "--method", "GET"]);
