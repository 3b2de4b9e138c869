import type { Redirection } from "unbash";
import { type Expander, joined, textOf } from "./expand.ts";

interface Streams {
  /** The text of a here-document or here-string. */
  input?: string;
  /** The file that takes the output. */
  sink?: { name: string; append: boolean };
}

export function redirected(redirects: readonly Redirection[], shell: Expander): Streams {
  const streams: Streams = {};
  for (const redirect of redirects) {
    if (redirect.type === "HereDoc") {
      streams.input = redirect.body.parts ? joined(redirect.body.parts, shell) : redirect.body.text;
      continue;
    }
    const target = redirect.target && textOf(redirect.target, shell);
    if (redirect.type === "HereString") streams.input = target;
    else if (target && !redirect.descriptor && /^&?>[>|]?$/.test(redirect.operator)) {
      streams.sink = { name: target, append: redirect.operator.endsWith(">>") };
    }
  }
  return streams;
}
