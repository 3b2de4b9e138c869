/** Pass conditions, by the name of their criterion. */
export type Rubric = Record<string, string>;

const ALWAYS: Rubric = {
  correctness: "The code does what its names, comments and tests say, also for empty, boundary and repeated input.",
  security: "It holds no secret, skips no access check, and lets no outside input act as a command, query or path.",
  "error-handling": "Each failure that can occur is handled or passed on. None is swallowed or leaves work half done.",
  completeness: "Nothing that the change sets out to do is missing, stubbed or left as a to-do.",
  "internal-consistency": "Code, types, tests, settings and docs agree with each other.",
  "no-regressions": "Existing callers and stored data still work, and no test was removed or weakened to get a pass.",
};

const BY_FILE_TYPE: { name: string; files: RegExp; passes: string }[] = [
  {
    name: "type-safety",
    files: /\.([cm]?ts|tsx|pyi?|kt|swift|java|cs)$/i,
    passes: "No cast, `any` or suppressed error hides a value that can be absent or of another type.",
  },
  {
    name: "memory-safety",
    files: /\.(c|cc|cpp|cxx|h|hh|hpp|rs|zig)$/i,
    passes: "No access is out of bounds, after a free or to unset memory, and each unsafe block keeps its invariants.",
  },
  {
    name: "concurrency-safety",
    files: /\.(go|rs|java|kt|cs|swift)$/i,
    passes: "Shared state is synchronised, and every thread or task that is started can end.",
  },
  {
    name: "migration-safety",
    files: /\.sql$|(^|\/)(migrations?|migrate|alembic)\/|\.prisma$/i,
    passes: "It loses no data, works on a table that has rows, and can be undone or says why it cannot.",
  },
  {
    name: "shell-safety",
    files: /\.(sh|bash|zsh|ps1)$/i,
    passes: "Expansions are quoted, a failed command stops the script, and an empty variable cannot widen a deletion.",
  },
  {
    name: "accessibility",
    files: /\.(html?|[jt]sx|vue|svelte)$/i,
    passes:
      "Each control has a name and works by keyboard, and each image that carries meaning has a text alternative.",
  },
  {
    name: "deployment-safety",
    files: /(^|\/)(Dockerfile[^/]*|\.github\/workflows\/.+|\.gitlab-ci\.yml)$|\.tf$/,
    passes:
      "It grants no more access than the job needs, shows no secret to untrusted code, and destroys no stored data.",
  },
];

export function rubricFor(files: string[], own: Rubric): Rubric {
  const relevant = BY_FILE_TYPE.filter((criterion) => files.some((file) => criterion.files.test(file)));
  return { ...ALWAYS, ...Object.fromEntries(relevant.map(({ name, passes }) => [name, passes])), ...own };
}
