import { expect, test } from "vitest";
import { scanText } from "../../src/secrets/scan.ts";

const valuesIn = (file, text) => scanText(text, file).map(({ value }) => value);

// The pieces are joined at run time, and take the place of §.
test.each([
  ["a variable", "a.json", '{"password": "§"}', ["$Maple", "Harbor49"]],
  ["an anchor", "a.yml", 'password: "§"', ["&Tiger", "Rocket25"]],
  ["a pattern", ".env", "ADMIN_PWD='§'", ["^Rocket", "Winter63"]],
  ["a template", "a.py", "SECRET_KEY = '§'", ["q7Zk$(P2v", "Xn9{%LbT4w"]],
  ["a placeholder", ".env", "DB_PASSWORD=§", ["Winter@", "here39"]],
  ["the end of a block", ".env", "DB_PASSWORD=§", ["Maple", "1584}"]],
  ["a dotted name", "a.toml", 'password = "§"', ["falcon.london", ".my.summer"]],
  ["a comparison", "a.rb", "ENV['FTP_PASSWORD'] ||= '§'", ["sun", "flower"]],
  ["a number", "a.md", "The admin password is `§`.", ["4919", "2302"]],
])("a password that resembles %s is found whole", (_, file, template, pieces) => {
  const secret = pieces.join("");
  const text = template.replace("§", () => secret);
  expect(valuesIn(file, text)).toEqual([secret]);
});

test.each([
  ["a variable", "a.yml", 'password: "$dbPass2"\nsecret: $SecretBase64\npwd: *shared2'],
  ["a template", "a.yml", 'password: "x7Kq2-${DB_SUFFIX}"'],
  ["a pattern", "a.yml", 'password: "^[^ ]{8,}$"'],
  ["a gap to fill", ".env", "SECRET=put-it-here\nDB_PASSWORD=fill_me_in\nJWT_SECRET=generate-with-openssl"],
  ["a dotted name", "a.json", '{"password": "account.form.password.hint"}'],
  ["a stock login", "a.md", `Authorization: Basic ${btoa("user:password")}`],
  ["the name of a cache", "a.yml", "key: node-cache-546eb206a9ebe6c2"],
])("%s is no secret", (_, file, text) => {
  expect(valuesIn(file, text)).toEqual([]);
});
