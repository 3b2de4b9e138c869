import path from "node:path";

/** `format` rewrites files, `check` is quick enough to follow every edit, and `lint` judges a commit. */
export type Job = "format" | "check" | "lint";

/** A file whose presence shows that a project uses a tool, or, with a pattern, whose content does. */
type Marker = [name: RegExp, content?: RegExp];

export interface Tool {
  program: string;
  files: RegExp;
  markers: Marker[];
  /** Arguments for files given from the folder where it runs. `marker` is the text of the file that configures it. */
  jobs: Partial<Record<Job, (files: string[], marker: string) => string[]>>;
  env?: Record<string, string>;
  /** A file that the tool reads only from where it runs, so it runs beside the nearest. */
  ignoreFile?: string;
  /** Whether a failure's output is about the code and not the set-up. By default it is when it names a file. */
  blamesCode?(output: string): boolean;
}

const before =
  (...args: string[]) =>
  (files: string[]) => [...args, ...files];

const BIOME = ["--colors=off", "--no-errors-on-unmatched", "--files-ignore-unknown=true"];
const biomeLint = before("lint", ...BIOME, "--diagnostic-level=error");
const ruffCheck = before("check", "--no-fix", "--no-cache", "--force-exclude", "--quiet");
const ESLINT = {
  program: "eslint",
  files: /\.(?:[cm]?[jt]sx?|vue|svelte)$/,
  jobs: { lint: before("--quiet", "--no-color") },
};
const PYPROJECT = /^pyproject\.toml$/;
const GO_MODULE: Marker[] = [[/^go\.mod$/]];

/** Of the tools that could do a job, the one configured nearest to the file does it, and then the first here. */
export const TOOLS: Tool[] = [
  {
    program: "prettier",
    files: /\.(?:[cm]?[jt]sx?|jsonc?|css|scss|less|html|vue|mdx?|ya?ml|graphql)$/,
    markers: [
      [/^(?:\.prettierrc(?:\.\w+)?|prettier\.config\.\w+)$/],
      [/^package\.json$/, /"prettier"\s*:\s*(?:\{|"(?:[@.]|[\w-]*config))/],
    ],
    jobs: { format: before("--write", "--ignore-unknown") },
    ignoreFile: ".prettierignore",
  },
  { ...ESLINT, markers: [[/^eslint\.config\.\w+$/]], blamesCode: (output) => /^✖ \d+ problem/m.test(output) },
  {
    ...ESLINT,
    markers: [[/^\.eslintrc(?:\.\w+)?$/], [/^package\.json$/, /"eslintConfig"\s*:/]],
    ignoreFile: ".eslintignore",
    // Under these older settings ESLint reads any file that it is given, even one for which it has no parser.
    blamesCode: (output) => /^ +\d+:\d+ +error +(?! |Parsing error)|\.[cm]?js\r?\n +\d+:\d+ +error/m.test(output),
  },
  {
    program: "biome",
    files: /\.(?:[cm]?[jt]sx?|jsonc?|css|graphql)$/,
    markers: [[/^\.?biome\.jsonc?$/]],
    jobs: { format: before("format", "--write", ...BIOME), check: biomeLint, lint: biomeLint },
  },
  {
    program: "ruff",
    files: /\.pyi?$/,
    markers: [[/^\.?ruff\.toml$/], [PYPROJECT, /^\[tool\.ruff\b/m]],
    jobs: { format: before("format", "--no-cache", "--force-exclude"), check: ruffCheck, lint: ruffCheck },
  },
  {
    program: "pylint",
    files: /\.py$/,
    markers: [[/^\.?pylintrc(?:\.toml)?$/], [PYPROJECT, /^\[tool\.pylint\b/m]],
    // The pylint on the PATH may not see the project's packages.
    jobs: { lint: before("--errors-only", "--persistent=n", "--disable=import-error") },
  },
  { program: "gofmt", files: /\.go$/, markers: GO_MODULE, jobs: { format: before("-w"), check: before("-e", "-l") } },
  {
    program: "go",
    files: /\.go$/,
    markers: GO_MODULE,
    jobs: { lint: (files) => ["vet", ...new Set(files.map((file) => path.posix.dirname(file)))] },
    env: { GOPROXY: "off", GOTOOLCHAIN: "local" }, // A hook downloads nothing.
  },
  {
    program: "rustfmt",
    files: /\.rs$/,
    markers: [[/^Cargo\.toml$/, /^edition\s*=\s*"/m]],
    // By itself rustfmt takes the edition to be 2015, which has no `async`, and also rewrites every submodule.
    jobs: {
      format: (files, cargo) => [
        "--edition",
        /^edition\s*=\s*"(\d+)"/m.exec(cargo)?.[1] ?? "2021",
        "--config=skip_children=true",
        ...files,
      ],
    },
  },
];
