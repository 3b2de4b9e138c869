import { spawnSync } from "node:child_process";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { transformSync } from "esbuild";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { scanText } from "../../../../src/secrets/scan.ts";
import { Ledger } from "../../../../src/workflows/opensource/fork/ledger.ts";
import { rewriteSecrets } from "../../../../src/workflows/opensource/fork/rewrite/rewrite.ts";
import { madeUp, project, write } from "./project.js";

const SECRET = `${madeUp("languages")}+/`;
const MODULES = fileURLToPath(new URL("../../../../node_modules", import.meta.url));

/** `§` marks the secret, and `§64` and `§%` its encodings. `¬` is a backtick and `€` a dollar, for want of escapes. */
const spelt = (text) => text.replaceAll("¬", "`").replaceAll("€", "$");
const plant = (text) =>
  spelt(text).replaceAll("§64", btoa(SECRET)).replaceAll("§%", encodeURIComponent(SECRET)).replaceAll("§", SECRET);

function rewrite(file, text, variable = "API_KEY") {
  const ledger = new Ledger(new Set(), String);
  ledger.add(SECRET, { file, rule: "test", variable, lead: "" });
  const result = rewriteSecrets(plant(text), file, [], ledger);
  expect(result.text).not.toContain(SECRET.slice(0, 20));
  return result;
}

const PROGRAMS = [
  {
    file: "a.cjs",
    command: [process.execPath],
    text: String.raw`"use strict";
const quote = /["']/; // it's §
const table = { "§": 1, plain: '§', url: "db://u:§%@h/¬€{x}\n", basic: "§64" };
class Holder { "§"() { return"§".length; } }
switch (table.plain) { case "§": console.log("same"); }
console.log(table, ¬a €{quote.test("'") ? "§" : ¬x§¬} § b¬, String.raw¬\n§¬, new Holder()["§"](), "§ and §");`,
  },
  {
    file: "a.py",
    command: ["python3"],
    text: String.raw`#!/usr/bin/env python3
"""It's §."""
from __future__ import (
    annotations,
)
def show(key="§"):
    '''§'''
    return key
n = 1
print(show(), 'Bearer § {x}', f"{n} § {{}}", f"{'§'} {'a§'}", b"§", b'x§y'.upper(), r"\d§\d", u"é§")
print(("a" "§"  # joined
       'b'), """one "§"
two""", "%s §" % n, "{} §".format(n), {"§": 1}, "§64", "db://u:§%@h")`,
  },
  {
    file: "a.go",
    command: ["go", "run"],
    text: String.raw`package main

import (
	"fmt"
	"time"
)

const single = "§"

const (
	first  = "§"
	second = "x§"
	wait   = 5
	last   = "Bearer §" // §
)

type T struct {
	A string ¬json:"a" default:"§"¬
}

func main() {
	const local string = "§"
	fmt.Println(single, first, second, last, local, wait*time.Second, '"', ¬a\n"§"¬, "a§"[1:], map[string]int{"§": 1})
}
`,
  },
  {
    file: "a.rb",
    command: ["ruby"],
    text: String.raw`# it's §
KEY = '§'
puts KEY, "a #{KEY.size} §", 'it\'s "§" \n #{x} \\', { "§": 1 }, :"§", 'a' '§', "#{'§'}"
puts <<~TEXT
  it's §
TEXT
puts "§".size`,
  },
  {
    file: "run",
    command: ["bash"],
    text: String.raw`#!/bin/bash
# it's §
A=§ B='§' C="x §"
printf '%s\n' "$A" "$B" "$C" 'a $b § "c"' $'t\t§\n' "$(echo '§' "§")" --key=§ €{#A} it\'s§
cat <<END
it's §
END`,
  },
];

test.each(PROGRAMS)("$file prints the same after its secrets became look-ups", ({ file, command, text }) => {
  const { source, home } = project({ [`before/${file}`]: plant(text), [`after/${file}`]: rewrite(file, text).text });
  const run = (folder) => {
    const env = { ...process.env, API_KEY: SECRET, GOCACHE: path.join(home, "go"), GOPROXY: "off" };
    const ran = spawnSync(command[0], [...command.slice(1), file], {
      cwd: path.join(source, folder),
      env,
      encoding: "utf8",
    });
    expect(ran.status, `${ran.error ?? ran.stderr}\n${rewrite(file, text).text}`).toBe(0);
    return ran.stdout;
  };
  expect(run("after")).toBe(run("before"));
});

test("strict TypeScript still compiles", () => {
  const { text } = rewrite(
    "a.ts",
    `type Key = "§" | "other";
interface Shape { key: "§"; nested: { list: ["§"] } }
export enum Keys { Live = "§" }
export const key: Key = "§";
export const exact: "§" = "§";
export const frozen = "§" as const;
export const shape: Shape = { key: "§", nested: { list: ["§"] } };
export const size: number = "§".length + (key === "§" ? 1 : 0);
export const either: string = process.env.OTHER || "§";
export function use(given: "§", other = "§"): string { return given + other + "§64"; }
export class Client { private readonly key: string = "§"; header = { auth: "Bearer §" + this.key }; }`,
  );
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: ["node"],
    typeRoots: [`${MODULES}/@types`],
  };
  const { source } = project({ "a.ts": text });
  write(source, { "tsconfig.json": JSON.stringify({ compilerOptions }) });
  const ran = spawnSync(path.join(MODULES, ".bin", "tsc"), ["-p", source], { encoding: "utf8" });
  expect(ran.status, ran.stdout + text).toBe(0);
});

/** The rewritten text must parse, and hold the same data once its look-ups are expanded. */
function expectSameYaml(text) {
  const after = JSON.stringify(parse(rewrite("compose.yaml", text).text));
  expect(JSON.parse(after.replaceAll(spelt("€{API_KEY}"), SECRET))).toEqual(parse(plant(text)));
}

test.each([
  "a:\r\n  - KEY=§\r\nb: '§'\r\n§: 1",
  "a: [run, --key=§, §:§, b § c]",
  "a: &list [b, §]\nc: !!seq [§]\nd: *list",
  "a: {b: §, c: ['it''s §']}",
  "a: [\n  b, # c\n  §\n]",
  'a: |\n  # §\n  run {"b": §}\nc: >-\n  [ §, d ]',
  'a: echo [§]\nb: it\'s "§"\nc: "one\n  § two"',
])("YAML %j holds the same data", expectSameYaml);

test("any YAML holds the same data, in block or flow style", () => {
  const scalar = fc.array(fc.constantFrom("§", "a", " ", "#", "'", ",", "[", "}", ": ", "\n"), { maxLength: 5 });
  const text = scalar.map((parts) => `x${parts.join("")}x`);
  const data = fc.array(fc.oneof(text, fc.array(text), fc.record({ key: text })));
  fc.assert(
    fc.property(data, fc.constantFrom("block", "flow"), (value, collectionStyle) =>
      expectSameYaml(stringify(value, { collectionStyle })),
    ),
  );
});

test("a workflow reads a secret under a name that GitHub allows", () => {
  const { text } = rewrite(".github/workflows/ci.yml", "env: {KEY: §}", "GITHUB_TOKEN");
  expect(parse(text)).toEqual({ env: { KEY: spelt("€{{ secrets.GH_TOKEN }}") } });
});

test("a JSX attribute gets braces, and a warning about the browser", () => {
  const { text, replacements } = rewrite("a.tsx", `<Map onLoad={() => a > 1} id="§" url='/a\\b?k=§'>Don't</Map>;`);
  expect(transformSync(text, { loader: "tsx" }).code).toContain(spelt("url: ¬/a\\\\b?k=€{process.env.API_KEY}¬"));
  expect(replacements.map(({ followUp }) => followUp)).toEqual(Array(2).fill(expect.stringContaining("browser")));
});

test.each([
  ["a.js", 'const key = "§";', "const key = process.env.API_KEY;"],
  ["a.ts", 'const key = "§";', 'const key = process.env.API_KEY ?? "";'],
  ["a.py", 'import os\r\nkey = "§"\r\n', 'import os\r\nkey = os.environ["API_KEY"]\r\n'],
  ["a.py", '# coding: utf-8\r\nkey = "§"', '# coding: utf-8\r\nimport os\r\n\r\nkey = os.environ["API_KEY"]'],
  ["a.go", 'package a\n\nconst k = "§"\n', 'package a\n\nimport "os"\n\nvar k = os.Getenv("API_KEY")\n'],
  ["a.sh", "echo §64", 'echo "€{API_KEY_BASE64}"'],
  ["a.js", 'use(process.env.API_KEY || "§");', "use(process.env.API_KEY);"],
  ["a.ts", 'use(process.env.API_KEY || "§");', 'use(process.env.API_KEY || "");'],
  ["a.py", 'import os\nuse(os.getenv("API_KEY", "§"))', 'import os\nuse(os.environ["API_KEY"])'],
  ["a.sh", 'use "€{API_KEY:-§}" €{B:-§}', 'use "€{API_KEY}" €{B:-"€{API_KEY}"}'],
  ["Makefile", "a:\n\tKEY=§ run", "a:\n\tKEY=€{API_KEY} run"],
  ["Dockerfile", "FROM a\nRUN a \\\n  --key §", 'FROM a\nARG API_KEY\nRUN a \\\n  --key "€{API_KEY}"'],
  ["Dockerfile", "FROM a\nARG API_KEY=§\n", "FROM a\nARG API_KEY\n"],
  [".npmrc", "//host/:_authToken=§", "//host/:_authToken=€{API_KEY}"],
  ["a.php", "<?php $a = 'x §';", "<?php $a = 'x ' . getenv('API_KEY');"],
  ["A.java", 'int n = "x §".length();', 'int n = ("x " + System.getenv("API_KEY")).length();'],
  ["a.rs", 'fn a<\'a>() { b("§") }', 'fn a<\'a>() { b((&*std::env::var("API_KEY").unwrap_or_default().leak())) }'],
])("%s: %j reads the environment", (file, text, expected) => {
  expect(rewrite(file, text).text).toBe(spelt(expected));
});

test.each([
  ["a.js", '// password = "§"'],
  ["a.js", '"§";'],
  ["a.js", 'import a from "a" with { type: "§" };'],
  ["a.ts", 'let a: Shape["§"];'],
  ["a.js", 'import a from "https://u:§@h/a.js";'],
  ["a.js", "sql¬select '§'¬"],
  ["a.ts", 'enum A { B = "§" }'],
  ["a.py", 'x = (b"a" b"§")'],
  ["a.go", 'package a\nconst (\n\tA = iota\n\tB = "§"\n)'],
  ["a.go", 'package a\nconst A = "§"\nconst B = "x" + A'],
  ["a.sh", "cat <<'END'\n§\nEND\n"],
  ["Dockerfile", 'CMD ["run", "§"]'],
  ["a.php", "<?php class A { const B = '§'; }"],
  ["A.java", '@Key(value = "§") class A {}'],
  ["a.rs", 'const A: &str = "§";'],
  ["A.java", '@interface A { String[] b() default {"§"}; }'],
  ["A.java", 'class A { static final String B = "§"; @Key(B) int c; }'],
  ["A.java", 'class A { static final String B = "§"; void c() { switch (d) { case B: } } }'],
  ["a.rs", 'static A: [&str; 1] = ["§"];'],
  ["a.rs", 'const A: B = B { c: "§" };'],
  ["a.rs", 'const fn a() -> &\'static str { "§" }'],
  ["a.rs", 'fn a() { if let Some("§") = b {} }'],
  ["a.rs", 'fn a() { match b { None => {} Some("§") if c => d, } }'],
  ["a.rs", 'fn a() { matches!(("b", c), ("b", "§")); }'],
  ["a.json", '{"password": "§"}'],
  ["a.toml", 'password = "§"'],
  ["a.xml", "<password>§</password>"],
  ["a.ipynb", String.raw`{"source": ["password = \"§\"\n"]}`],
  ["a.md", "Use https://me:§@host/"],
])("%s: %j gets a placeholder that the scanner accepts, and a follow-up", (file, text) => {
  const result = rewrite(file, text);
  expect(result.text).toBe(spelt(text).replace("§", "API_KEY_PLACEHOLDER"));
  expect(result.replacements).toMatchObject([{ by: "placeholder", followUp: expect.any(String) }]);
  expect(scanText(result.text, file)).toEqual([]);
});
