import fc from "fast-check";
import { expect, test } from "vitest";
import { findReferences } from "../../../../src/workflows/opensource/rules/references.ts";

const replaced = (text, internal = [], file = "notes.txt") =>
  findReferences(text, file, internal).reduceRight(
    (rest, { start, end, replacement }) => rest.slice(0, start) + replacement + rest.slice(end),
    text,
  );

test.each([
  ["cd /home/mlopez/app", "home-path", "cd /home/user/app"],
  ['"/Users/m.lopez/app"', "home-path", '"/Users/user/app"'],
  ["C:\\Users\\Maria Lopez\\app", "home-path", "C:\\Users\\user\\app"],
  ['"C:\\\\Users\\\\mlopez\\\\app"', "home-path", '"C:\\\\Users\\\\user\\\\app"'],
  ["file:///home/mlopez/a", "home-path", "file:///home/user/a"],
  ["host: 10.20.3.44", "private-address", "host: 192.0.2.44"],
  ["HOST=172.20.1.9", "private-address", "HOST=192.0.2.9"],
  ['if (host == "10.4.4.7")', "private-address", 'if (host == "192.0.2.7")'],
  ["It runs on 192.168.7.20.", "private-address", "It runs on 192.0.2.20."],
  ["redis://10.1.2.3:6379", "private-address", "redis://192.0.2.3:6379"],
  ["ask <m.lopez+x@gmail.com>", "personal-email", "ask <user@example.com>"],
  ['"a\\nmlopez@gmail.com"', "personal-email", '"a\\nuser@example.com"'],
  ["mlopez@initech.io", "work-email", "user@example.com"],
  ["ssh -p 22 deploy@bastion.initech.io", "ssh-target", "ssh -p 22 user@example.com"],
  ["scp a root@10.1.2.3:/srv", "ssh-target", "scp a user@example.com:/srv"],
  ["ssh deploy@prod-db1", "ssh-target", "ssh user@example.com"],
  ["https://wiki.initech.internal/a", "private-host", "https://host.example.com/a"],
  ["db://u:{key}@db1.corp/a", "private-host", "db://u:{key}@host.example.com/a"],
  ["upstream: db1.corp:5432", "private-host", "upstream: host.example.com:5432"],
  ["DB_HOST=db1.corp", "private-host", "DB_HOST=host.example.com"],
  ["source ~/.secrets/app.env", "secret-file-path", "source /path/to/secret-file"],
  ["-i /home/mlopez/.ssh/prod.pem", "secret-file-path", "-i /path/to/secret-file"],
  ["ssn: 219-09-9999", "social-security-number", "ssn: 000-00-0000"],
])("%s is a %s", (text, rule, clean) => {
  expect(findReferences(`\n${text}`, "notes.txt", [])).toMatchObject([{ rule, line: 2 }]);
  expect(replaced(text)).toBe(clean);
  expect(findReferences(clean, "notes.txt", [])).toEqual([]);
});

test.each([
  '"version": "10.2.3.4"',
  "v10.2.3.4 and 1.10.2.3.4 and 10.2.3.4.5",
  "nvidia-curand==10.3.2.106",
  "Chrome/10.0.648.2 driver-10.2.3.4.jar",
  '<path d="M1 2c.4 10.5.3.2 4 5"/>',
  "10.0.0.0/8 192.168.0.0/16 10.300.1.1",
  "192.0.2.4 198.51.100.7 203.0.113.9 127.0.0.1 172.32.0.4",
  "ana@example.com ana@mail.example.org ana@shop.test",
  "noreply@initech.io security@initech.io 1+ana@users.noreply.github.com",
  "git@github.com:a/b.git",
  "ssh -T git@github.com",
  "ssh user@host",
  "/home/user/a /Users/you/a /home/$USER /home/runner/work C:\\Users\\Public",
  'import a from "../home/page"; get("/home/feed"); https://a.org/home/about',
  "@scope/name lodash@4.17.21 react@latest logo@2x.png actions/checkout@v4",
  "postgres://app:word@db.initech.io/app",
  "this.internal; import a.b.internal; http://host.docker.internal:80",
  "~/.ssh/id_ed25519 ~/.ssh/config",
  "@pytest.mark.internal",
  "order 219-09-9999",
])("%s is no reference", (text) => {
  expect(findReferences(text, "notes.txt", [])).toEqual([]);
});

test("an author's credit is a warning and is kept, unless it is the user's own domain", () => {
  const credit = "Copyright 2020 A. Author <author1@gmail.com>";
  expect(findReferences(credit, "a.js", [])).toMatchObject([{ severity: "warning" }]);
  expect(replaced("author1@gmail.com", [], "LICENSE")).toBe("author1@gmail.com");
  expect(findReferences("ana@initech.io", "LICENSE", ["initech.io"])).toMatchObject([
    { severity: "critical", replacement: "user@example.com" },
  ]);
});

test("the user's words are found in any case and in identifiers, but not inside other words", () => {
  expect(replaced("AcmeClient ACME_URL my-acme api.acme.io academe pacmen c++", ["acme", "acme.io", "c++"])).toBe(
    "ExampleClient EXAMPLE_URL my-example api.example.com academe pacmen example",
  );
});

test("a name of several words is found however they are joined", () => {
  expect(replaced("Acme Corp, AcmeCorpApi, acme-corp, ACME_CORP", ["Acme Corp"])).toBe(
    "Example, ExampleApi, example, EXAMPLE",
  );
});

test("a word that a checksum or an embedded picture spells by chance is left there", () => {
  const noise = `${"Qz9x".repeat(8)}+ibm/`;
  const text = `"sha512-${noise}==" url(data:image/png;base64,${noise.repeat(200_000)})`;
  expect(findReferences(`${text} ibm`, "a.json", ["ibm"]).map(({ start }) => start)).toEqual([text.length + 1]);
});

test("an address that Compose pins inside its own subnet is a warning, and is kept", () => {
  expect(findReferences("ipv4_address: 172.28.0.5", "compose.yaml", [])).toMatchObject([
    { severity: "warning", replacement: "172.28.0.5" },
  ]);
});

test("references are in order, apart, and where they say", () => {
  const pieces = ["ssh ", "ana@", "gmail.com", "10.1.2.3", "/home/", "acme", "/.ssh/", ".corp", "\n", " ", "://", "."];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: "max" }), (parts) => {
      const text = parts.join("");
      let reached = 0;
      for (const { start, end, line, value } of findReferences(text, "a.txt", ["acme"])) {
        expect(start).toBeGreaterThanOrEqual(reached);
        expect([value, line]).toEqual([text.slice(start, end), text.slice(0, start).split("\n").length]);
        reached = end;
      }
    }),
  );
});
