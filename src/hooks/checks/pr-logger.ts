import type { Check } from "../event.ts";
import { scriptOf } from "../shell/parse.ts";

/** gh prints it on a line of its own. A URL within a line is from a title, a body or an error. */
const PULL_REQUEST = /^https:\/\/([\w.:-]{1,200})\/([\w.-]{1,100}\/[\w.-]{1,100})\/pull\/(\d{1,10})(?=\r?$)/gm;

export const check: Check<"post:bash"> = (event) => {
  const creates = scriptOf(event).commands.some(
    ({ program, args }) =>
      program === "gh" && args.some((word, at) => word === "pr" && /^(?:create|new)$/.test(args[at + 1] ?? "")),
  );
  const found = creates ? [...event.output.matchAll(PULL_REQUEST)].at(-1) : undefined;
  if (!found) return undefined;
  const [url, host, repository, number] = found;
  const repo = host === "github.com" ? repository : `${host}/${repository}`;
  // When the branch already has one, gh fails and prints that one.
  const text = `The pull request is at ${url}. To review it: gh pr diff ${number} --repo ${repo}, then gh pr review ${number} --repo ${repo}`;
  return { kind: "warn", text };
};
