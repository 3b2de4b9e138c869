import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test, vi } from "vitest";
import { renderReport } from "../../../../src/workflows/opensource/verify/report.ts";
import { toSarif } from "../../../../src/workflows/opensource/verify/sarif.ts";
import { verifyFolder } from "../../../../src/workflows/opensource/verify/verify.ts";
import { PAWL } from "../../../support/paths.js";
import { sandbox } from "../../../support/sandbox.js";

const random = (seed) => createHash("sha512").update(seed).digest("base64").replace(/\W/g, "");
const token = (seed = "a") => `ghp_${random(seed).slice(0, 36)}`;
const PNG = Buffer.from("89504e470d0a1a0a0000000d494844520000000100000001080600000000", "hex");

function project(files, git = false) {
  const world = sandbox({ files, git });
  vi.stubEnv("HOME", world.home);
  vi.stubEnv("XDG_CONFIG_HOME", "");
  return Object.assign(world, {
    verify: (request) => verifyFolder({ folder: world.dir, internal: [], stage: false, ...request }),
    commit(message, ...flags) {
      world.git("add", "--all");
      world.git("commit", "--quiet", "--allow-empty", "--message", message, ...flags);
    },
  });
}

const places = ({ findings }) => findings.map(({ category, file, line }) => `${category} ${file}:${line}`).sort();
const names = (list) => list.map(({ file }) => file);
const everythingShown = (result) => JSON.stringify([result, toSarif(result)]) + renderReport(result);

test("a clean folder without git passes, pictures and all", async () => {
  const result = await project({ "a.js": "export {};\n", "logo.png": PNG, empty: "" }).verify();
  expect(result).toMatchObject({ verdict: "PASS", scanned: { files: 3, commits: null } });
});

test("each category is reported with its place, and only previews are shown", async () => {
  const result = await project({
    "a.js": `// mlopez@gmail.com\nconst t = "${token()}";\nprocess.env.A; process.env.B; process.env.C;\n`,
    "b.md": "see /home/mlopez/a",
    "a.test.js": "process.env.ONLY_IN_TESTS;",
    ".env": "",
    ".env.example": "A=\n# C=1\n",
  }).verify();
  expect(result.verdict).toBe("FAIL");
  expect(places(result)).toEqual(["config a.js:3", "files .env:0", "internal b.md:1", "pii a.js:1", "secrets a.js:2"]);
  expect(everythingShown(result)).not.toMatch(new RegExp(`${token().slice(0, 5)}|mlopez`));
});

test("UTF-16, code pages, stray zeros and the strings in binary files are searched", async () => {
  const result = await project({
    wide: Buffer.from(`\ufeff\n${token()}`, "utf16le"),
    legacy: Buffer.from(`caf\xe9\n${token()}`, "latin1"),
    stray: `a\0\n${token()}`,
    "logo.png": Buffer.concat([PNG, Buffer.from(token())]),
  }).verify();
  expect(places(result)).toEqual(["secrets legacy:2", "secrets logo.png:0", "secrets stray:2", "secrets wide:2"]);
});

test("archives, databases and files over the limit are listed and prevent a clean pass", async () => {
  const world = project({ "backup.png": gzipSync(token()), "app.db": `SQLite format 3${"\0".repeat(99)}`, huge: "" });
  fs.truncateSync(world.path("huge"), 33 * 1024 * 1024);
  const { verdict, unread } = await world.verify();
  expect([verdict, names(unread)]).toEqual(["PASS WITH WARNINGS", ["app.db", "backup.png", "huge"]]);
});

test("names and link targets are checked, and links are not followed", async () => {
  const world = project({ [`logs/${token()}.txt`]: "10.1.2.3" });
  world.write("../outside/a.txt", token("b"));
  fs.symlinkSync("../outside", world.path("out"));
  fs.symlinkSync("/home/mlopez/a", world.path("home"));
  const result = await world.verify();
  expect(places(result)).toEqual([
    "files home:0",
    "files out:0",
    "internal home:0",
    "internal logs/ghp_….txt:1",
    "secrets logs/ghp_….txt:0",
  ]);
  expect(everythingShown(result)).not.toContain(token().slice(0, 5));
});

test("only dependencies that git ignores are skipped, and that is said", async () => {
  const files = { "node_modules/a.js": token(), "dist/a.js": token(), "lib/node_modules/a.js": token() };
  expect((await project(files).verify()).findings).toHaveLength(3);

  const world = project({ ...files, ".gitignore": "node_modules\ndist\n" }, true);
  world.git("add", "--force", "lib");
  const result = await world.verify();
  expect([names(result.findings), names(result.skipped)]).toEqual([
    ["dist/a.js", "lib/node_modules/a.js"],
    ["node_modules/"],
  ]);
  expect(names((await world.verify({ skipIgnored: true })).skipped)).toEqual(["dist/", "node_modules/"]);
});

test("history is every blob, name, message, tag and author on any branch", async () => {
  const world = project({ "a.txt": "", "old.txt": `${"filler\n".repeat(30_000)}${token()}` }, true);
  world.git("switch", "--quiet", "--create", "side");
  world.write(".env", ""); // The same blob as a.txt.
  world.commit(`Use ${token("message")}`, "--author", "M <mlopez@gmail.com>");
  world.git("tag", "--annotate", "v1", "--message", token("tag"));
  world.git("switch", "--quiet", "main");
  fs.rmSync(world.path("old.txt"));
  world.commit("Remove it");

  const result = await world.verify();
  expect(places(result)).toEqual(["history .env:0", ...Array(3).fill("history .git:0"), "history old.txt:30001"]);
  expect(result.findings.find(({ rule }) => rule === "personal-email").severity).toBe("warning");
  expect(result.scanned.commits).toBe(3);
  expect(everythingShown(result)).not.toMatch(/ghp_\w/);
});

test("a secret that is only in the commit is found, and one in the file too is reported once", async () => {
  const world = project({ "a.txt": token(), "b.txt": token("b") }, true);
  world.write("a.txt", "cleaned, but not committed");
  expect(places(await world.verify())).toEqual(["history a.txt:1", "secrets b.txt:1"]);
});

test("a stage must have exactly one commit, without a report in it", async () => {
  const rules = async (world) => (await world.verify({ stage: true })).findings.map(({ rule }) => rule);
  expect(await rules(project({ a: "" }))).toEqual(["commit-count"]);
  const world = project({ a: "" }, true);
  expect(await rules(world)).toEqual([]);
  world.write("FORK_REPORT.md", "");
  world.commit("More");
  expect(await rules(world)).toEqual(["commit-count", "report-committed"]);
});

test("a history that git cannot read is no verdict, and a shallow one no clean pass", async () => {
  await expect(project({ ".git/HEAD": "damaged" }).verify()).rejects.toMatchObject({ exit: 3 });
  const world = project({ a: "" }, true);
  world.write(".git/shallow", `${world.git("rev-parse", "HEAD")}\n`);
  expect(await world.verify()).toMatchObject({ verdict: "PASS WITH WARNINGS", unread: [{ file: ".git" }] });
});

test("a value from the source is found wherever it survives, however plain or encoded", async () => {
  const value = ["blue", "heron", "at dawn"].join("/");
  const world = project({
    "a.md": `say ${value}`,
    "b.txt": Buffer.from(`x${value}y`).toString("base64"),
    "c.txt": encodeURIComponent(value),
    "d.txt": "postgres on 5432, for the billing-service",
  });
  world.write("../source/.env", `APP_SECRET="${value}"\nDB_PASSWORD=postgres\nNAME=billing-service\n`);
  const result = await world.verify({ source: path.join(world.base, "source") });
  expect(places(result)).toEqual(["secrets a.md:1", "secrets b.txt:1", "secrets c.txt:1"]);
  expect(everythingShown(result)).not.toContain("heron");
  expect(await world.verify({ source: path.join(world.base, "gone") })).toMatchObject({
    findings: [{ rule: "source-missing" }],
  });
});

test("settings accept a finding by fingerprint, but a stage's own settings do not", async () => {
  const world = project({ "a.txt": token() });
  const [{ fingerprint }] = (await world.verify()).findings;
  const settings = { secrets: { accepted: [{ fingerprint, reason: "revoked" }] } };
  world.write("pawl.json", settings);
  world.write("a.txt", `moved down\n${token()}`);
  expect(await world.verify()).toMatchObject({ verdict: "PASS", accepted: [{ reason: "revoked", by: "project" }] });
  expect(places(await world.verify({ stage: true }))).toContain("secrets a.txt:2");

  world.write(path.join(world.home, ".config/pawl/pawl.json"), settings);
  expect((await world.verify({ stage: true })).accepted).toMatchObject([{ by: "user" }]);
  world.write("a.txt", token("another"));
  expect((await world.verify()).verdict).toBe("FAIL");
});

test("the command exits 1 on a failure, prints JSON, writes SARIF and leaves the folder alone", async () => {
  const world = project({ "a b.txt": token() });
  const { code, json } = await world.pawl("opensource", "verify", "--json", "--sarif", "../out.sarif");
  expect([code, json.verdict]).toEqual([1, "FAIL"]);
  expect(json.findings).toMatchObject([{ file: "a b.txt", line: 1, severity: "critical", preview: "ghp_…" }]);
  expect(JSON.parse(world.read("../out.sarif")).runs[0].results).toMatchObject([
    { level: "error", suppressions: [], locations: [{ physicalLocation: { artifactLocation: { uri: "a%20b.txt" } } }] },
  ]);
  expect((await world.pawl("opensource", "verify", "--sarif", "my-service")).code).toBe(2);
  expect(fs.readdirSync(world.dir)).toEqual(["a b.txt"]);
  expect((await world.pawl("opensource", "verify")).stdout).toMatch(/a b\.txt:1 +ghp_….*FAIL: 1 critical/s);
});

test("a tree big enough for threads gives the same result as one thread", async () => {
  const text = (nth) => `${"let a = 1;\n".repeat(2000)}${nth % 20 ? "" : token(String(nth))}`;
  const world = project(Object.fromEntries(Array.from({ length: 600 }, (_, nth) => [`${nth}.js`, text(nth)])));
  const alone = await world.verify();
  expect(alone.findings).toHaveLength(30);
  expect((await world.pawl("opensource", "verify", "--json")).json).toMatchObject(alone);

  const skillsCopy = path.join(world.base, "pawl.cjs");
  fs.copyFileSync(PAWL, skillsCopy);
  const { stdout } = await world.exec("node", [skillsCopy, "opensource", "verify", "--json"]);
  expect(JSON.parse(stdout)).toMatchObject(alone);
});
