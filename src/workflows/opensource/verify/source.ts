import fs from "node:fs";
import path from "node:path";
import { decodeText } from "../../../platform/text.ts";
import { isDependencyOrCache } from "../dangerous.ts";
import { parseEnv } from "../variables.ts";
import type { Hit } from "./finding.ts";
import { scanFiles } from "./threads.ts";
import { walk } from "./walk.ts";

/** A secret of the private project. It holds the value, so it must never be printed or stored. */
export interface SourceSecret {
  value: string;
  rule: string;
  file: string;
  line: number;
  /** The variable or key that held it. */
  key?: string;
}

const SECRET_NAME =
  /SECRET|TOKEN|PASS(?:WORD|WD|PHRASE)?(?:_|$)|PWD|KEY(?:_|$)|CREDENTIAL|SALT|PEPPER|AUTH$|SIGNATURE/i;
const ABOUT_A_SECRET = /PUBLIC|PUBLISHABLE|_(?:FILE|PATH|DIR|URL|URI|NAME|HEADER|PREFIX|TYPE|TTL|EXPIR\w+|ALG\w*)$/i;
const RANDOM = /^(?=.*\d)(?=.*[a-z])(?=.*[A-Z])[\w+/=]{24,}$/;
/** Text that any project has, so that finding it elsewhere would prove nothing. */
const COMMONPLACE =
  /^(?:[a-z]{1,7}|\d{1,7}|password|postgres(?:ql)?|localhost|development|production|rabbitmq|disabled|required|(.)\1*)$|^(?:\$[{(]?[A-Z_]+[})]?$|<|your[-_ ]|change[-_]?(?:me|it|this)|replace[-_]?me|placeholder|example)/i;

/** The secret values in a folder, ignored files included, each once. Those too plain to search for are left out. */
export async function secretsOf(source: string): Promise<SourceSecret[]> {
  const { files } = walk(source, (file) => (isDependencyOrCache(file) ? "a dependency" : undefined));
  const { hits, unread } = await scanFiles({ folder: source, files, internal: [], known: [] });
  const closed = new Set(unread.map(({ file }) => file));
  const sorted = hits.sort((a, b) => a.file.localeCompare(b.file, "en") || a.line - b.line);
  const stored = sorted
    .filter(({ category, file }) => category === "files" && !closed.has(file))
    .flatMap((hit) => storedIn(source, hit));
  const matched = sorted
    .filter(({ kind, severity }) => kind === "secret" && severity === "critical")
    .map(({ value, rule, file, line, key }) => ({ value, rule, file, line, key }));
  const byValue = new Map<string, SourceSecret>();
  for (const secret of [...stored, ...matched]) {
    if (secret.value.length >= 6 && !COMMONPLACE.test(secret.value) && !byValue.has(secret.value)) {
      byValue.set(secret.value, secret);
    }
  }
  return [...byValue.values()];
}

/** In a file that exists to hold secrets, a value needs no particular shape to be one. */
function storedIn(source: string, { file, rule }: Hit): SourceSecret[] {
  const { text } = decodeText(fs.readFileSync(path.join(source, file)));
  if (rule !== "env-file") return /^\S{8,4096}$/.test(text.trim()) ? [{ value: text.trim(), rule, file, line: 1 }] : [];
  return parseEnv(text)
    .filter(({ name, value }) => !ABOUT_A_SECRET.test(name) && (SECRET_NAME.test(name) || RANDOM.test(value)))
    .map(({ name, value, line }) => ({ value, rule: "env-value", file, line, key: name }));
}
