import fc from "fast-check";
import { expect, test } from "vitest";
import {
  defaultedVariables,
  parseEnv,
  referencedVariables,
} from "../../../../src/workflows/opensource/rules/variables.ts";

const braced = (inside) => `$\{${inside}}`;

test.each([
  ["a.ts", 'process.env.A; process.env["B"]; process.env.HOME; process.env.hasOwnProperty("x"); app.env.C'],
  ["a.js", "const { A, B: b = 1, ...rest } = process.env;"],
  ["a.py", "os.environ['A']; os.getenv(\"B\", 1)"],
  ["a.go", 'os.Getenv("A"); os.LookupEnv("B")'],
  ["a.rb", 'ENV["A"]; ENV.fetch("B")'],
  ["a.rs", 'env::var("A"); env!("B"); env!("CARGO_PKG_NAME")'],
  ["docker-compose.yml", `${braced("A")} ${braced("B:-1")} $${braced("C")}`],
  ["a.sh", `${braced("A:?")} ${braced("B?unset")} ${braced("OWN")}`],
])("%s reads A and B", (file, text) => {
  expect(referencedVariables(text, file)).toEqual(["A", "B"]);
});

test.each([
  ["a.js", 'f(process.env.A ?? 1, process.env["B"] ?? 2, process.env.C, process.env["D"], process.env.E || 3)'],
  ["a.js", "const { A = 1, B: b = 2, C } = process.env;"],
  ["a.py", "f(os.getenv('A', 1), os.environ.get('B', 2), os.getenv('C'), os.environ['D'], 3)"],
])("%s has defaults for A and B that an empty value would override", (file, text) => {
  expect(defaultedVariables(text, file)).toEqual(["A", "B"]);
});

test("a .env file may have comments, exports, quotes over lines and CRLF", () => {
  expect(parseEnv("# A=0\r\nexport B=x#y # note\r\nC='1\n2'\nD=\n")).toEqual([
    { name: "B", value: "x#y", line: 2 },
    { name: "C", value: "1\n2", line: 3 },
    { name: "D", value: "", line: 5 },
  ]);
});

test("any quoted value is read back as it was", () => {
  fc.assert(
    fc.property(fc.array(fc.string()), (values) => {
      const text = values.map((value, nth) => `V${nth}=${JSON.stringify(value)}`).join("\n");
      expect(parseEnv(text).map(({ value }) => value)).toEqual(values);
    }),
  );
});
