import { packageManager, packageScripts } from "../../../platform/project.ts";
import { type Contents, tomlTable } from "./contents.ts";

export interface Toolchain {
  name: string;
  /** Programs without which `install` cannot run. */
  needs: string[];
  install: string[];
  commands: [command: string, purpose: string][];
  /** What installing and building leave behind. */
  ignore: string[];
}

/** The scripts and targets worth a newcomer's attention. Only these fixed names ever reach a shell. */
const TASKS = {
  dev: "run for development",
  start: "start",
  run: "run",
  serve: "serve",
  build: "build",
  test: "run the tests",
  check: "run the checks",
  lint: "lint",
  typecheck: "check types",
  format: "format",
  fmt: "format",
};

const tasks = (exists: (name: string) => boolean, command: (name: string) => string): Toolchain["commands"] =>
  Object.entries(TASKS)
    .filter(([name]) => exists(name))
    .map(([name, purpose]) => [command(name), purpose]);

const when = (condition: boolean, command: string, purpose: string): Toolchain["commands"] =>
  condition ? [[command, purpose]] : [];

function node({ folder, text }: Contents): Toolchain | undefined {
  if (!text("package.json")) return undefined;
  const manager = packageManager(folder);
  const scripts = packageScripts(folder);
  const isBuiltIn = (name: string) => manager !== "bun" && ["test", "start"].includes(name);
  return {
    name: "Node.js",
    needs: manager === "bun" ? ["bun"] : ["node", manager],
    install: [`${manager} install`],
    commands: tasks(
      (name) => Boolean(scripts[name]) && !scripts[name]?.includes("no test specified"),
      (name) => `${manager} ${isBuiltIn(name) ? "" : "run "}${name}`,
    ),
    ignore: ["node_modules/"],
  };
}

type Environment = Pick<Toolchain, "needs" | "install"> & { prefix: string; declared: string };

/** `declared` is the text that names what `install` installs: a tool is offered only if it is in there. */
function pythonEnvironment({ has, text }: Contents): Environment {
  const pyproject = text("pyproject.toml");
  const managed = (tool: string, install: string, declared: string) => {
    return { needs: [tool], install: [`${tool} ${install}`], prefix: `${tool} run `, declared };
  };
  if (has("uv.lock")) return managed("uv", "sync --all-extras", pyproject);
  if (has("poetry.lock") || tomlTable(pyproject, "tool.poetry")) return managed("poetry", "install", pyproject);
  if (has("Pipfile")) return managed("pipenv", "install --dev", text("Pipfile"));

  const lists = ["requirements.txt", "requirements-dev.txt", "requirements-test.txt"].filter(has);
  const optional = tomlTable(pyproject, "project.optional-dependencies").split(/^(?=[\w-]+ *=)/m);
  const extras = optional.filter((entry) => /^(?:dev|tests?) *=/.test(entry));
  const names = extras.map((entry) => entry.replace(/ *=.*/s, "")).join(",");
  const project = tomlTable(pyproject, "project");
  const targets = lists.map((file) => `-r ${file}`);
  if (project || has("setup.py")) targets.push(names ? `-e '.[${names}]'` : "-e .");
  return {
    needs: ["python3"],
    install: ["python3 -m venv .venv", ...targets.map((target) => `.venv/bin/python -m pip install ${target}`)],
    prefix: ".venv/bin/",
    declared: [...lists.map(text), project, ...extras].join("\n"),
  };
}

function python(contents: Contents): Toolchain | undefined {
  const { has, text, list } = contents;
  const entry = ["main.py", "app.py"].find(has);
  if (!entry && !["pyproject.toml", "requirements.txt", "setup.py", "Pipfile"].some(has)) return undefined;
  const { needs, install, prefix, declared } = pythonEnvironment(contents);
  const uses = (tool: string) => new RegExp(`(?:^|["'])${tool}\\b`, "m").test(declared);
  const hasUnittests = (folder: string) =>
    list(folder).some((file) => /^test.*\.py$/.test(file) && text(`${folder}/${file}`).includes("unittest"));
  const unittests = uses("pytest") ? undefined : ["tests", "test", "."].find(hasUnittests);
  return {
    name: "Python",
    needs,
    install,
    commands: [
      ...when(entry !== undefined, `${prefix}python ${entry}`, "run"),
      ...when(has("manage.py"), `${prefix}python manage.py runserver`, "run for development"),
      ...when(uses("pytest"), `${prefix}python -m pytest`, "run the tests"),
      ...when(unittests !== undefined, `${prefix}python -m unittest discover -s ${unittests}`, "run the tests"),
      ...when(uses("ruff"), `${prefix}ruff check .`, "lint"),
    ],
    ignore: [".venv/", "__pycache__/", "*.egg-info/"],
  };
}

function rust({ has }: Contents): Toolchain | undefined {
  if (!has("Cargo.toml")) return undefined;
  const commands = when(has("src/main.rs") && !has("src/bin"), "cargo run", "run");
  commands.push(["cargo build", "build"], ["cargo test", "run the tests"]);
  return { name: "Rust", needs: ["cargo"], install: ["cargo fetch"], commands, ignore: ["target/"] };
}

function go({ has, text }: Contents): Toolchain | undefined {
  if (!has("go.mod")) return undefined;
  const commands = when(/^package main\b/m.test(text("main.go")), "go run .", "run");
  commands.push(["go build ./...", "build"], ["go test ./...", "run the tests"]);
  return { name: "Go", needs: ["go"], install: ["go mod download"], commands, ignore: [] };
}

function compose({ has }: Contents): Toolchain | undefined {
  if (!["compose.yaml", "compose.yml", "docker-compose.yaml", "docker-compose.yml"].some(has)) return undefined;
  const commands: Toolchain["commands"] = [
    ["docker compose up", "start the services"],
    ["docker compose down", "stop them"],
  ];
  return { name: "Docker Compose", needs: [], install: [], commands, ignore: [] };
}

function make({ text }: Contents): Toolchain | undefined {
  const makefile = text("GNUmakefile") || text("makefile") || text("Makefile");
  if (!makefile) return undefined;
  const targets = [...makefile.matchAll(/^(\w[\w ./-]*):(?!:*=)/gm)].flatMap(([, names = ""]) => names.split(" "));
  const commands = tasks(
    (name) => targets.includes(name),
    (name) => `make ${name}`,
  );
  return { name: "Make", needs: [], install: [], commands, ignore: [] };
}

export const toolchainsOf = (contents: Contents): Toolchain[] =>
  [node, python, rust, go, compose, make].flatMap((detect) => detect(contents) ?? []);
