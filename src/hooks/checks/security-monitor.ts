import { messageOf } from "../../platform/errors.ts";
import { relativePath } from "../../platform/files.ts";
import { some } from "../../platform/words.ts";
import { fingerprint, preview } from "../../secrets/redact.ts";
import { scanText } from "../../secrets/scan.ts";
import { acceptedFingerprints } from "../accepted.ts";
import type { Check, Decision, HookEvent } from "../event.ts";
import { audit } from "../session/audit.ts";
import { quote } from "../session/quote.ts";

type Watched = "pre:bash" | "pre:file";

const MOST_CHARACTERS = 64_000_000;
const MOST_LOGGED = 20;

export const check: Check<Watched> = (event, { dryRun }) => {
  const [text, file] =
    event.name === "pre:bash" ? [event.command, ""] : [event.added, relativePath(event.root, event.file)];
  if (text.length > MOST_CHARACTERS) throw new Error(`the text is over ${MOST_CHARACTERS} characters`);
  const findings = findingsIn(text, file, event);
  if (findings.length === 0) return undefined;
  const decision = decide(findings, file ? `The text for ${quote(file)}` : "This command");
  if (dryRun) return decision;
  try {
    const subject = quote(file || text);
    audit(event, { event: event.name, subject, decision: decision.kind, findings: findings.slice(0, MOST_LOGGED) });
  } catch (error) {
    // A full disk must not turn a block into a failed hook.
    return [decision, { kind: "warn", text: `The audit log could not be written: ${messageOf(error)}` }];
  }
  return decision;
};

function findingsIn(text: string, file: string, { root }: HookEvent<Watched>) {
  const matches = scanText(text, file);
  const accepted = matches.length ? acceptedFingerprints(root) : new Set();
  return matches
    .map(({ rule, severity, line, value }) => {
      return { rule, severity, line, preview: preview(value), fingerprint: fingerprint(file, rule, value) };
    })
    .filter((finding) => !accepted.has(finding.fingerprint));
}

function decide(findings: ReturnType<typeof findingsIn>, what: string): Decision {
  const critical = findings.filter(({ severity }) => severity === "critical");
  const list = some(
    (critical.length ? critical : findings).map(
      (one) => `${one.rule} ${JSON.stringify(one.preview)} (line ${one.line}, fingerprint ${one.fingerprint})`,
    ),
  );
  if (critical.length === 0)
    return { kind: "warn", text: `${what} may hold a credential: ${list}. Check that it is not a real one.` };
  return {
    kind: "block",
    reason: `${what} holds a secret: ${list}.`,
    instead:
      "Refer to an environment variable, and let the user set it. " +
      "If it is no secret, ask the user to add its fingerprint to secrets.accepted in pawl.json.",
  };
}
