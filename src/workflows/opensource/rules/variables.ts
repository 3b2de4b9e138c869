/** One assignment in a .env file. */
export interface EnvEntry {
  name: string;
  value: string;
  line: number;
}

const NAME = "([A-Za-z_][A-Za-z0-9_]{0,99})";
const QUOTED = String.raw`\s{0,20}["'\x60]${NAME}["'\x60]`;
const anyOf = (...forms: string[]) => new RegExp(forms.join("|"), "g");

/** How each kind of file reads the environment. A pattern's one group that took part is the name, or a list of them. */
const LOOK_UPS: { file: RegExp; pattern: RegExp }[] = [
  {
    file: /\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/,
    pattern: anyOf(
      String.raw`\.env(?<=(?:process|import\.meta|Bun|Deno)\.env)(?:\.get\(${QUOTED}|\??\.${NAME}\b(?!\()|(?:\?\.)?\[${QUOTED})`,
      String.raw`\.env(?<=\{([^{}]{1,2000})\}\s{0,9}=\s{0,9}process\.env)(?![.[\w])`,
    ),
  },
  { file: /\.py$/, pattern: anyOf(String.raw`\b(?:environ(?:\[|\.get\()|getenv\()${QUOTED}`) },
  { file: /\.go$/, pattern: anyOf(String.raw`os\.(?:Getenv|LookupEnv)\(${QUOTED}`) },
  { file: /\.(?:rb|erb|rake|ru|ya?ml)$/, pattern: anyOf(String.raw`\bENV(?:\[|\.fetch\()${QUOTED}`) },
  { file: /\.rs$/, pattern: anyOf(String.raw`env(?:::var(?:_os)?|!)\(${QUOTED}`) },
  {
    file: /\.(?:java|kts?|scala|cs|php|c|cc|cpp|exs?)$/,
    pattern: anyOf(String.raw`(?:\bgetenv\(|GetEnvironmentVariable\(|\$_ENV\[|\benv\(|\.get_env\()${QUOTED}`),
  },
  { file: /\.prisma$/, pattern: anyOf(String.raw`\benv\(${QUOTED}`) },
  {
    file: /(?:^|\/)[^/]*(?:compose|application)[^/]*\.(?:ya?ml|properties)$|(?:^|\/)\.npmrc$/,
    pattern: /(?<!\$)\$\{([A-Z_][A-Z0-9_]{0,99})[:?}-]/g,
  },
  // A script's own variables look the same as those it is given, except where it insists on one.
  { file: /\.(?:sh|bash|zsh)$/, pattern: /\$\{([A-Z_][A-Z0-9_]{0,99}):?\?/g },
];

/** Set by the system or by a tool, so nobody writes them into a .env file. */
const PROVIDED =
  /^(?:HOME(?:DRIVE|PATH)?|LOGNAME|PATH|PWD|USER(?:NAME|PROFILE)?|SHELL|TERM|LANG|TZ|CI|TMP(?:DIR)?|TEMP|HOSTNAME|PATHEXT|COMSPEC|(?:WAYLAND_)?DISPLAY|TMUX|EDITOR|VISUAL|PAGER|(?:LOCAL)?APPDATA|UID|GID|OUT_DIR|(?:NO|FORCE)_COLOR|NODE_(?:ENV|OPTIONS|DEBUG)|(?:LC|XDG|CARGO|RUNNER|npm)_\w+|GITHUB_(?:ACTIONS|SHA|REF|ENV|OUTPUT|WORKSPACE))$/;

const namesIn = (list: string): string[] =>
  list.split(",").flatMap((part) => /^\s*([A-Za-z_]\w*)/.exec(part)?.[1] ?? []);

const lookUpsIn = (text: string, file: string) =>
  LOOK_UPS.filter((lookUp) => lookUp.file.test(file))
    .flatMap(({ pattern }) => [...text.matchAll(pattern)])
    .map((match) => ({ names: match.slice(1).find(Boolean) ?? "", end: match.index + match[0].length }));

/** The environment variables that a file reads, in the order of their first use. */
export function referencedVariables(text: string, file: string): string[] {
  const names = lookUpsIn(text, file).flatMap((lookUp) => namesIn(lookUp.names));
  return [...new Set(names)].filter((name) => !PROVIDED.test(name));
}

/** `?? 3000` or a second argument. Unlike `|| 3000`, these apply only while the variable is not set at all. */
const DEFAULT = /^[\])]?\s{0,20}\?\?|^\s{0,20},/;

/** The variables to which a file gives a default that an empty value would override. */
export function defaultedVariables(text: string, file: string): string[] {
  return lookUpsIn(text, file).flatMap(({ names, end }) => {
    const isCall = /["'`]/.test(text.charAt(end - 1));
    const found = DEFAULT.exec(text.slice(end, end + 30))?.[0];
    if (found && (isCall || found.endsWith("?"))) return namesIn(names);
    return names.split(",").flatMap((part) => (part.includes("=") ? namesIn(part) : []));
  });
}

const ASSIGNMENT =
  /^[ \t]*(?:export[ \t]+)?([A-Za-z_][\w.-]*)[ \t]*=[ \t]*(?:"((?:[^"\\]|\\[\s\S]){0,16384})"|'([^']{0,16384})'|(.*))/gm;
const ESCAPES: Record<string, string> = { n: "\n", r: "\r", '"': '"', "\\": "\\" };

/** Reads a .env file as dotenv libraries do: quotes may span lines, and a bare value ends at ` #`. */
export function parseEnv(text: string): EnvEntry[] {
  let [line, counted] = [1, 0];
  return [...text.matchAll(ASSIGNMENT)].map(({ 1: name = "", 2: double, 3: single, 4: bare = "", index }) => {
    line += text.slice(counted, index).split("\n").length - 1;
    counted = index;
    const unescaped = double?.replace(/\\(.)/g, (whole, letter: string) => ESCAPES[letter] ?? whole);
    return { name, value: unescaped ?? single ?? bare.replace(/(?:^|\s)#.*/, "").trim(), line };
  });
}

/** The variables that an example file names, even in a comment. */
export const documentedIn = (text: string): string[] =>
  parseEnv(text.replace(/^[ \t]*#+/gm, "")).map(({ name }) => name);
