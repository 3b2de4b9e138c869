import { execFileSync } from "node:child_process";
import { generateKeyPairSync } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test, vi } from "vitest";
import { forkPipeline, packagePipeline } from "../../../../src/workflows/opensource/pipeline.ts";
import { verifyFolder } from "../../../../src/workflows/opensource/verify/verify.ts";
import { everything, madeUp, project, write } from "./project.js";

const [ONE, TWO] = [madeUp("one"), madeUp("two")];
const ADDED = [".env.example", ".gitignore"];
const git = (cwd, ...args) =>
  execFileSync("git", ["-c", "user.name=A", "-c", "user.email=a@example.com", ...args], { cwd, stdio: "pipe" });
const reasons = ({ leftOut }) => Object.fromEntries(leftOut.map(({ file, kind }) => [file, kind]));

test("a secret that only the history names is listed to rotate, replaced, and searched for", async () => {
  const { source, stage, fork, read } = project({ "a.js": `const dbPassword = "${ONE}";\n` });
  git(source, "init");
  write(source, { "node_modules/x/a.js": `password = "${madeUp("fixture")}"` });
  git(source, "add", ".");
  git(source, "commit", "-m", "One");
  git(source, "rm", "-r", "node_modules");
  write(source, { "a.js": `const dbPassword = "${TWO}";\nconst tried = ["${ONE}"];\n` });
  git(source, "commit", "-am", "Two");
  const { secrets } = await fork();
  expect(secrets.map(({ variable }) => variable)).toEqual(["DB_PASSWORD", "DB_PASSWORD_2"]);
  expect(read("a.js")).toBe(
    "const dbPassword = process.env.DB_PASSWORD;\nconst tried = [process.env.DB_PASSWORD_2];\n",
  );
  write(stage, { "notes.md": ONE });
  const { findings } = await verifyFolder({ folder: stage, source, internal: [], stage: false });
  expect(findings).toMatchObject([{ file: "notes.md", rule: "source-secret" }]);
});

test("a hexadecimal value of a .env file is replaced whatever its name", async () => {
  const hex = Buffer.from(ONE).toString("hex");
  const { fork, read } = project({ ".env": `WEATHER=${hex}\n`, "a.js": `call("${hex}");\n` });
  await fork();
  expect(read("a.js")).toBe("call(process.env.WEATHER);\n");
});

test("a source map is left out, and is no credential to rotate", async () => {
  const map = JSON.stringify({ version: 3, sources: ["a.ts"], mappings: "AAAA" });
  const { files, secrets } = await project({ "a.js": "", "a.js.map": map }).fork();
  expect({ files, secrets }).toEqual({ files: [...ADDED, "a.js"], secrets: [] });
});

test("a password that is a plain word only warns in a sentence, and fails as a whole string", async () => {
  const { source, stage, fork } = project({ ".env": "DB_PASSWORD=lighthouse\n", "a.md": "Run lighthouse on it.\n" });
  await fork();
  const verdict = async () => (await verifyFolder({ folder: stage, source, internal: [], stage: false })).verdict;
  expect(await verdict()).toBe("PASS WITH WARNINGS");
  write(stage, { "a.js": 'connect("lighthouse");' });
  expect(await verdict()).toBe("FAIL");
});

test("a password that is the project's name does not rename the project", async () => {
  const manifest = '{"name":"shop-api"}';
  const { home, fork, read } = project({});
  const source = path.join(home, "shop-api");
  write(source, { ".env": "DB_PASSWORD=shop-api\n", "package.json": manifest });
  await fork({ source });
  expect(read("package.json")).toBe(manifest);
});

describe("the copy", () => {
  test("honours .gitignore outside git, and leaves out dependencies and dangerous files", async () => {
    const result = await project({
      ".gitignore": "*.log\n!keep.log\n",
      "a.log": "",
      "keep.log": "",
      "lib/.gitignore": "out/\n",
      "lib/out/a.js": "",
      "node_modules/a/index.js": "",
      ".env.local": "",
      "secrets/load.js": "",
      "secrets/data.txt": "",
    }).fork();
    expect(result.files).toEqual([...ADDED, "keep.log", "lib/.gitignore", "secrets/load.js"]);
    expect(reasons(result)).toEqual({
      "a.log": "ignored",
      "lib/out/": "ignored",
      "node_modules/": "dependency",
      ".env.local": "dangerous",
      "secrets/data.txt": "dangerous",
    });
  });

  test("keeps tracked files, flattens inner repositories and changes no byte of the source", async () => {
    const { source, fork } = project({
      ".gitignore": "*.log\n",
      "a.log": "",
      "gone.js": "",
      "sub/a.js": "",
      "nested/b.js": "",
    });
    for (const folder of ["", "sub", "nested"]) git(path.join(source, folder), "init");
    git(path.join(source, "sub"), "add", ".");
    git(path.join(source, "sub"), "commit", "-m", "One");
    git(source, "add", "--force", "a.log", "gone.js", "sub");
    git(source, "update-index", "--add", "--cacheinfo", `160000,${"1".repeat(40)},absent`);
    fs.mkdirSync(path.join(source, "absent"));
    fs.rmSync(path.join(source, "gone.js"));
    fs.utimesSync(path.join(source, "a.log"), 1, 1);
    const before = everything(source);
    const result = await fork();
    expect(result.files).toEqual([...ADDED, "a.log", "nested/b.js", "sub/a.js"]);
    expect(result.repositories.map(({ folder }) => folder)).toEqual(["absent", "nested", "sub"]);
    expect(result.followUps).toMatchObject([{ file: "absent" }]);
    expect(everything(source)).toEqual(before);
  });

  test("keeps modes, encodings, marks and line ends", async () => {
    const saved = (value) => ({
      "wide.js": Buffer.from(`\ufeff// é\r\nconst apiKey = ${value};\r\n`, "utf16le"),
      "marked.js": Buffer.from(`\ufeffconst apiKey = ${value};\n`),
      "legacy.js": Buffer.from(`// é\nconst apiKey = ${value};`, "latin1"),
      "image.bin": Buffer.from([0, 0, 255, 1]),
    });
    const { source, stage, fork } = project(saved(`"${ONE}"`));
    fs.chmodSync(path.join(source, "wide.js"), 0o555);
    await fork();
    for (const [file, bytes] of Object.entries(saved("process.env.API_KEY")))
      expect(fs.readFileSync(path.join(stage, file)), file).toEqual(bytes);
    expect(fs.statSync(path.join(stage, "wide.js")).mode & 0o777).toBe(0o555);
  });

  test("keeps only the links that stay inside", async () => {
    const { home, source, stage, fork } = project({ "lib/a.js": "", ".env": "" });
    write(home, { "outside.txt": "" });
    const bad = {
      absolute: path.join(source, "lib"),
      out: "../outside.txt",
      back: "../source/lib",
      via: "out",
      env: ".env",
      loop: "loop",
    };
    for (const [link, target] of Object.entries({ ...bad, good: "lib" }))
      fs.symlinkSync(target, path.join(source, link));
    const result = await fork();
    expect(fs.readlinkSync(path.join(stage, "good"))).toBe("lib");
    expect(result.leftOut.filter(({ kind }) => kind === "link").map(({ file }) => file)).toEqual(
      Object.keys(bad).sort(),
    );
  });
});

describe("secrets", () => {
  test("a value from a removed file goes in every spelling, from names and from binary files", async () => {
    const value = `${ONE}"&/`;
    const { stage, fork, read } = project({
      ".gitignore": ".env\nprivate/\n",
      ".env": `MAIL_PASSWORD='${value}'\nPORT=3000\n`,
      "private/credentials.json": JSON.stringify({ client_secret: TWO }),
      "a.json": JSON.stringify([value, btoa(value), encodeURIComponent(value), JSON.stringify(value)]),
      [`dump-${TWO}.txt`]: "",
      "a.bin": `\0\0\0${TWO}`,
    });
    const result = await fork();
    expect(JSON.parse(read("a.json")).map((text) => text.replaceAll('"', ""))).toEqual(
      Array(4).fill("MAIL_PASSWORD_PLACEHOLDER"),
    );
    expect(result.files).toEqual([...ADDED, "a.json", "dump-CLIENT_SECRET_PLACEHOLDER.txt"]);
    expect(read(".env.example").match(/^\w+=.*/gm)).toEqual(["MAIL_PASSWORD=", "PORT="]);
    for (const secret of [ONE, TWO])
      expect(JSON.stringify([everything(stage), result])).not.toContain(secret.slice(0, 5));
  });

  test("one value has one variable, and two values never share one", async () => {
    const { fork, read } = project({
      "a.js": `log("${TWO}", process.env.API_KEY);\nconst apiKey = "${ONE}";`,
      "b.js": `const apiKey = "${TWO}";`,
    });
    await fork();
    expect(read("a.js")).toBe(
      "log(process.env.API_KEY_3, process.env.API_KEY);\nconst apiKey = process.env.API_KEY_2;",
    );
    expect(read("b.js")).toBe("const apiKey = process.env.API_KEY_3;");
  });

  test("a common word or number is replaced only where it is a secret", async () => {
    const code = 'connect({ dialect: "postgres", port: 3000, ssl: true });';
    const { fork, read } = project({
      ".env": "DB_PASSWORD=postgres\nPIN_SECRET=3000\nUSE_TOKEN=true\n",
      "compose.yaml": "image: postgres\nPOSTGRES_PASSWORD: postgres\n",
      "a.js": code,
    });
    await fork();
    expect(read("a.js")).toBe(code);
    expect(read("compose.yaml")).toMatch(/^image: postgres\nPOSTGRES_PASSWORD: \$\{POSTGRES_PASSWORD\}\n$/);
  });

  test("a password that is a word goes where it is a whole value, and stays in names", async () => {
    const { fork, read } = project({
      ".env": "ADMIN_PASSWORD=marigold\n",
      "a.js": 'const marigold = enter("marigold");',
    });
    await fork();
    expect(read("a.js")).toBe("const marigold = enter(process.env.ADMIN_PASSWORD);");
  });

  test("a value inside a longer encoded text goes too, so that verify passes", async () => {
    const { source, stage, fork, read } = project({ ".env": `SALT=${ONE}\n`, "a.js": `use("${btoa(`me:${ONE}`)}");` });
    await fork();
    expect(read("a.js")).toBe("use(process.env.SALT_ENCODED);");
    const { findings } = await verifyFolder({ folder: stage, source, internal: [], accepted: [], stage: false });
    expect(findings).toEqual([]);
  });

  test("a private key is one variable, whether escaped or joined from several strings", async () => {
    const pem = generateKeyPairSync("ec", { namedCurve: "P-256" })
      .privateKey.export({ type: "pkcs8", format: "pem" })
      .trim();
    const lines = pem.split(/(?<=\n)/).map((line) => JSON.stringify(line));
    const { fork, read } = project({ "a.js": `use(${lines.join(" +\n  ")});`, "b.js": `use(${JSON.stringify(pem)});` });
    await fork();
    expect([read("a.js"), read("b.js")]).toEqual(Array(2).fill("use(process.env.PRIVATE_KEY);"));
  });

  test("the project's own .env.example is cleaned and extended", async () => {
    const { fork, read } = project({ ".env.example": `# Mine\r\nAPI_KEY=${ONE}\r\n`, "a.py": 'os.getenv("LEVEL")' });
    await fork();
    expect(read(".env.example")).toMatch(/^# Mine\r\nAPI_KEY=API_KEY_PLACEHOLDER\r\n\r\n#.*\r\nLEVEL=\r\n$/);
    expect(read(".gitignore")).toBe(".env\n");
  });
});

test("a file that the source tracks in spite of .gitignore is in the stage's commit, even after one that failed", async () => {
  const { home, source, stage } = project({ ".gitignore": "*.log\n", "a.log": "kept" });
  vi.stubEnv("PAWL_HOME", path.join(home, "state"));
  git(source, "init");
  git(source, "add", "--force", "a.log");
  const request = { internal: [], choices: {}, onStep() {} };
  await forkPipeline({ ...request, project: source, out: stage });
  git(stage, "init", "nested");
  await expect(packagePipeline({ ...request, project: stage })).rejects.toThrow("nested");
  fs.rmSync(path.join(stage, "nested"), { recursive: true });
  await packagePipeline({ ...request, project: stage });
  expect(String(git(stage, "ls-tree", "--name-only", "HEAD")).split("\n")).toContain("a.log");
});

test("internal words leave the code, the paths, the variables and the report, and imports still resolve", async () => {
  const { stage, fork, read } = project({
    "initech/client.js": `export const initechApiKey = "${ONE}";`,
    "main.js": 'import { initechApiKey } from "./initech/client.js";',
    "initech.txt": "theirs",
    "example.txt": "ours",
    "initech.env": "",
  });
  const result = await fork({ internal: ["Initech"] });
  expect(JSON.stringify([everything(stage), result])).not.toMatch(/initech/i);
  expect(read("main.js")).toBe('import { exampleApiKey } from "./example/client.js";');
  expect(read("example/client.js")).toBe("export const exampleApiKey = process.env.EXAMPLE_API_KEY;");
  expect([read("example.txt"), read("example-2.txt")]).toEqual(["ours", "theirs"]);
});

test("references that differ get stand-ins that differ, the same in every file", async () => {
  const { fork, read } = project({
    "a.js":
      'let initechId, hooliId; use("a@initech.io", "b@initech.io", "10.1.1.9", "10.2.2.9", "hooli.io", "initech.io");',
    "hooli.txt": "HOOLI b@initech.io 10.2.2.9",
  });
  await fork({ internal: ["initech", "hooli", "initech.io", "hooli.io"] });
  expect(read("a.js")).toBe(
    'let exampleId, example2Id; use("user@example.com", "user2@example.com", "192.0.2.9", "198.51.100.9", "example.com", "site2.example.com");',
  );
  expect(read("example2.txt")).toBe("EXAMPLE2 user2@example.com 198.51.100.9");
});

test("a stand-in in a licence or a lock file is a follow-up", async () => {
  const { fork } = project({ LICENSE: "Copyright Initech", "yarn.lock": "npm.initech.io", "a.md": "Initech" });
  expect((await fork({ internal: ["initech"] })).followUps).toMatchObject([{ file: "LICENSE" }, { file: "yarn.lock" }]);
});

test("a copy of .env.example overrides no default of the code", async () => {
  const { fork, read } = project({ "a.py": 'int(os.getenv("WORKERS", "4")), os.environ["REGION"]' });
  await fork();
  expect(read(".env.example").match(/^.*=$/gm)).toEqual(["REGION=", "# WORKERS="]);
});

test("a password is found and replaced however a file escapes it", async () => {
  const spelt = {
    "a.json": "\\u00f6$'",
    "a.properties": "\\u00F6$'",
    "a.mk": "ö$$'",
    "a.sql": "ö$''",
    "a.txt": "ö\\$'",
  };
  const files = Object.entries(spelt).map(([file, middle]) => [file, `x "Gr${middle}e7Zq9"`]);
  const { home, source, stage, fork } = project({ ".env": `MAIL_PASSWORD="Grö$'e7Zq9"`, ...Object.fromEntries(files) });
  const folder = path.join(home, "by hand");
  write(folder, Object.fromEntries(files));
  const { findings } = await verifyFolder({ folder, source, internal: [], stage: false });
  expect(findings.map(({ file }) => file)).toEqual(Object.keys(spelt).sort());
  await fork();
  expect(JSON.stringify(everything(stage))).not.toContain("e7Zq9");
});

// Other systems refuse such a name.
test.runIf(process.platform === "linux")("a file whose name is not UTF-8 is listed as left out", async () => {
  const { source, fork } = project({ "a.js": "" });
  fs.writeFileSync(Buffer.from(path.join(source, "café.txt"), "latin1"), "");
  expect((await fork()).leftOut).toMatchObject([{ reason: expect.stringContaining("UTF-8") }]);
});
