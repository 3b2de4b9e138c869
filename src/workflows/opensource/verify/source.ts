import fs from "node:fs";
import path from "node:path";
import { decodeText } from "../../../platform/text.ts";
import { placeOfKey } from "../../../secrets/context/key-names.ts";
import { looksGenerated, looksHardened } from "../../../secrets/shape.ts";
import { isDependencyOrCache, wasDependencyOrCache } from "../rules/dependencies.ts";
import { parseEnv } from "../rules/variables.ts";
import type { Hit } from "./finding.ts";
import { scanHistory } from "./history.ts";
import { createInspector } from "./inspect.ts";
import { openRepository } from "./repository.ts";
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
  /** For one that is only in the history, a commit that has it. */
  commit?: string;
}

const SECRET_NAME =
  /SECRET|TOKEN|PASS(?:WORD|WD|PHRASE)?(?:_|$)|PWD|KEY(?:_|$)|CREDENTIAL|SALT|PEPPER|AUTH$|SIGNATURE/i;
const ABOUT_A_SECRET = /PUBLIC|PUBLISHABLE|_(?:FILE|PATH|DIR|URL|URI|NAME|HEADER|PREFIX|TYPE|TTL|EXPIR\w+|ALG\w*)$/i;
const RANDOM = /^(?=.*\d)(?=.*[a-z])(?=.*[A-Z])[\w+/=]{24,}$|^[\da-f]{32,}$/;
/** Text that any project has, so that finding it elsewhere would prove nothing. */
const COMMONPLACE =
  /^(?:[a-z]{1,7}|\d{1,7}|password|postgres(?:ql)?|localhost|development|production|rabbitmq|disabled|required|(.)\1*)$|^(?:\$[{(]?[A-Z_]+[})]?$|<|your[-_ ]|change[-_]?(?:me|it|this)|replace[-_]?me|placeholder|example)/i;

/** The secret values in a folder, its ignored files and its history, each once. Those too plain to search for are left out. */
export async function secretsOf(source: string): Promise<SourceSecret[]> {
  const { files } = walk(source, (file) => (isDependencyOrCache(source, file) ? "a dependency" : undefined));
  const repository = await openRepository(source);
  const nothingElse = { internal: [], known: [] };
  const { hits, unread, blobs } = await scanFiles({ folder: source, files, ...nothingElse, hash: repository?.hash });
  const history =
    repository && (await scanHistory(repository.repo, createInspector(nothingElse), new Map(blobs), false));
  const closed = new Set(unread.map(({ file }) => file));
  const sorted = hits.sort((a, b) => a.file.localeCompare(b.file, "en") || a.line - b.line);
  const stored = sorted
    .filter(({ category, file, rule }) => category === "files" && rule !== "source-map" && !closed.has(file))
    .flatMap((hit) => storedIn(source, hit));
  const matched = [...sorted, ...(history?.hits.filter((hit) => isWorthRecalling(source, hit)) ?? [])]
    .filter(({ kind, severity }) => kind === "secret" && severity === "critical")
    .map(({ value, rule, file, line, key, commit }) => ({ value, rule, file, line, key, commit }));
  // A development password is often the project's name, which is about to be public.
  const name = path.basename(source);
  const byValue = new Map<string, SourceSecret>();
  for (const secret of [...stored, ...matched]) {
    if (
      secret.value.length >= 6 &&
      secret.value !== name &&
      !COMMONPLACE.test(secret.value) &&
      !byValue.has(secret.value)
    ) {
      byValue.set(secret.value, secret);
    }
  }
  return [...byValue.values()];
}

/** A plain word that once was a password, or a dependency's fixture, must not be hunted through today's code. */
const isWorthRecalling = (source: string, { file, value }: Hit): boolean =>
  (looksHardened(value) || looksGenerated(value)) && !wasDependencyOrCache(source, file);

/** In a file that exists to hold secrets, a value needs no particular shape to be one. */
function storedIn(source: string, { file, rule }: Hit): SourceSecret[] {
  const { text } = decodeText(fs.readFileSync(path.join(source, file)));
  if (rule !== "env-file") return /^\S{8,4096}$/.test(text.trim()) ? [{ value: text.trim(), rule, file, line: 1 }] : [];
  return parseEnv(text)
    .filter(
      ({ name, value }) =>
        !ABOUT_A_SECRET.test(name) && (SECRET_NAME.test(name) || placeOfKey(name) || RANDOM.test(value)),
    )
    .map(({ name, value, line }) => ({ value, rule: "env-value", file, line, key: name }));
}
