import { generateKeyPairSync, randomUUID } from "node:crypto";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { redactText, scanText } from "../../src/secrets/scan.ts";

// In the tables, § stands for the secret, which is put in at run time.
const HUMAN = ["Tr0ub", "4dor!x"].join("");
const PLAIN = ["sun", "flower"].join("");
const RANDOM = ["q7ZkP2vXn9", "LbT4wRj8Hc", "Y3mDf6Gs5A"].join("");

const valuesIn = (file, text) => scanText(text, file).map(({ value }) => value);
const plant = (template, secret) => template.replace("§", () => secret);

describe("a password is found by its place", () => {
  const SURE = [
    [".env", "DB_PASSWORD=§"],
    [".env", "export SMTP_PASS='§' # mail"],
    ["a.yml", "db:\n  password: § # prod"],
    ["a.yml", "env:\n  - name: DB_PASSWORD\n    value: §"],
    ["a.yml", "environment:\n  - MYSQL_ROOT_PASSWORD=§"],
    ["a.yml", "password: >-\n  §\nuser: x"],
    ["a.yml", "DBPassword:\n  Type: String\n  NoEcho: true\n  Default: §"],
    ["a.yml", "password: ${DB_PASS:§}"],
    ["a.json", '{"db":{"passwd":"§"}}'],
    ["a.json", '[{"name": "REDIS_PASSWORD", "value": "§"}]'],
    ["a.json", '{"Default": "Server=db;User Id=sa;Password=§;"}'],
    ["a.ini", "[db]\r\npwd = §\r\n"],
    ["a.properties", "spring.datasource.password=§"],
    ["a.xml", "<password>§</password>"],
    ["a.xml", '<add key="SmtpPassword" value="§" />'],
    ["a.xml", '<user name="bob" password="§"/>'],
    ["a.plist", "<key>Password</key>\n<string>§</string>"],
    ["redis.conf", "requirepass §"],
    ["Dockerfile", "ENV DB_PASSWORD §"],
    ["a.md", "**Password:** `§`"],
    ["Makefile", "DB_PASSWORD ?= §"],
    [".netrc", "machine host.test login bob password §"],
    [".pgpass", "db:5432:app:bob:§"],
    ["a.sh", "PGPASSWORD=§ psql -h db"],
    ["a.sh", 'run "${DB_PASSWORD:-§}"'],
    ["a.sh", "mysql -u root -p§ app"],
    ["a.sh", "tool --password § --verbose"],
    ["a.sh", "curl -s \\\n  -u bob:§ https://host.test"],
    ["a.sh", "sshpass -p '§' ssh host"],
    ["a.sh", "echo 'root:§' | chpasswd"],
    ["a.js", 'const dbPassword = process.env.DB_PW || "§";'],
    ["a.js", "connect('postgres://bob:§@db:5432/app')"],
    ["a.ts", 'private readonly password: string = "§";'],
    ["a.py", 'connect(user="bob", password="§")'],
    ["a.py", 'pw = os.getenv("DB_PASSWORD", "§")'],
    ["a.py", "app.config['SECRET_KEY'] = '§'"],
    ["a.go", 'var jwtSecret = []byte("§")'],
    ["a.go", 'sql.Open("mysql", "bob:§@tcp(db:3306)/app")'],
    ["a.rs", 'const PASSWORD: &str = "§";'],
    ["a.java", 'source.setPassword("§");'],
    ["a.java", 'DriverManager.getConnection(url, "bob", "§");'],
    ["a.php", "define('DB_PASSWORD', '§');"],
    ["a.rb", ":password => '§',"],
    ["a.c", '#define WIFI_PASS "§"'],
    ["a.tf", 'variable "db_password" {\n  type = string\n  default = "§"\n}'],
    ["a.sql", "CREATE USER bob WITH PASSWORD '§';"],
    ["a.sql", "CREATE USER 'bob'@'%' IDENTIFIED BY '§';"],
    ["a.js", 'jwt.sign({ id }, "§")'],
    ["a.py", 'smtp.login("bob", "§")'],
    ["a.csv", 'name;password;note\r\n"Doe; J";§;x\r\n'],
    ["a.sql", "INSERT INTO users (id, password) VALUES (1, NULL), (2, '§');"],
    ["a.gradle", "  storePassword '§'"],
    ["a.ipynb", '    "password = \\"§\\"\\n",'],
  ];
  test.each(SURE)("even a plain word, in %s: %j", (file, template) => {
    for (const secret of [PLAIN, HUMAN, RANDOM]) expect(valuesIn(file, plant(template, secret))).toEqual([secret]);
  });

  test.each([
    ["a.md", "| User | Password |\n|---|---|\n| bob | `§` |"],
    ["a.md", "The admin password is §."],
    ["a.js", "// staging password: §"],
    ["a.js", 'if (password === "§") admit();'],
    ["a.py", 'run(["tool", "--password", "§"])'],
    ["a.py", 'CONFIG = """\npassword=§\n"""'],
  ])("unless it is a plain word, in %s: %j", (file, template) => {
    expect(valuesIn(file, plant(template, HUMAN))).toEqual([HUMAN]);
    expect(valuesIn(file, plant(template, PLAIN))).toEqual([]);
  });

  test.each([
    [".npmrc", "//registry.test/:_authToken=§"],
    ["a.js", 'headers: { Authorization: "Bearer §" }'],
    ["a.sh", 'curl -H "X-Api-Key: §" https://host.test'],
    ["a.js", 'fetch("https://host.test/v1?apikey=§&page=2")'],
    ["a.sh", "git clone https://§@host.test/repo"],
    [".env", "ACME_KEY=§"],
    ["a.js", 'const token = "§"; // pawl:ignore gitleaks:allow nosec'],
  ])("as is a token, in %s: %j", (file, template) => {
    expect(valuesIn(file, plant(template, RANDOM))).toEqual([RANDOM]);
  });
});

test.each([
  [".env", "DB_PASSWORD=\nAPI_KEY=your-api-key-here\nSECRET=changeme\nTOKEN=<token>\nPASSWORD_FILE=/run/secrets/db"],
  ["a.yml", "password: ${{ secrets.DB }}\nsecretName: tls-cert\npassword: !vault |\ntoken: *shared\nsecret: true"],
  [
    "a.js",
    'const password = req.body.password; log("password=" + password + "&x"); type = shown ? "password" : "none"',
  ],
  ["a.js", 'errors = { password: "Password must be 8 characters", forgotPassword: "Lost it?", token: "IDENTIFIER" }'],
  ["a.ts", "interface Login { password: string; apiKey?: Maybe<Key> }"],
  ["a.py", 'connect(password=password, token=get_token(), url=f"postgres://{user}:{pw}@db")'],
  ["a.py", 'password = password.encode("latin1")'],
  ["a.sh", 'mysql -p"$DB_PASSWORD"; docker run -p 8080:80 mongo; curl http://host:8080/a@b'],
  ["de.json", '{"password": "Passwort", "newPassword": "Neues Passwort"}'],
  [
    "a.json",
    `{"id": "${randomUUID()}", "key": "${randomUUID()}", "publicKey": "${RANDOM}", "password_hash": "${RANDOM}"}`,
  ],
  ["yarn.lock", `  token: ${RANDOM}`],
  ["a.md", "Set password: whatever you like, or use postgres://user:password@localhost/db."],
  ["a.js", 'if (pem.startsWith("-----BEGIN RSA PRIVATE KEY-----")) strip("-----END RSA PRIVATE KEY-----");'],
])("look-alikes are quiet in %s: %j", (file, text) => {
  expect(valuesIn(file, text)).toEqual([]);
});

test.each([
  ["a.py", 'FTP("files", "deploy", "§")'],
  ["a.py", 'Fernet(b"§")'],
  ["a.js", "app.use(cookieParser('§'))"],
  ["a.js", "btoa('admin:§')"],
  ["a.js", "CryptoJS.AES.encrypt(data, '§')"],
  ["a.js", "page.fill('#password', '§')"],
  ["a.js", "cy.get('#password').type('§')"],
  ["a.go", 'sessions.NewCookieStore([]byte("§"))'],
  ["a.java", 'store.load(in, "§".toCharArray());'],
  ["a.java", 'env.put(Context.SECURITY_CREDENTIALS, "§");'],
  ["a.php", 'curl_setopt($ch, CURLOPT_USERPWD, "api:§");'],
  ["a.ino", 'WiFi.begin("home", "§");'],
  ["a.sh", 'echo "§" | sudo -S true'],
  ["a.bat", "net use Z: share /user:bob §"],
  ["a.cfg", "stats auth admin:§"],
  ["a.cfg", "username admin password 0 §"],
  ["a.md", "Log in with admin / §."],
])("a secret with no name is found in %s: %s", (file, template) => {
  expect(valuesIn(file, plant(template, HUMAN))).toEqual([HUMAN]);
});

test.each([
  ["a.py", 'PASSWORD_HASHERS = ["django.contrib.auth.hashers.Argon2PasswordHasher"]'],
  ["a.js", "icons = { password: 'mdi-lock-outline' }"],
  ["a.js", "page.fill('#name', 'Route66')"],
  ["a.sh", "SECRET=`openssl rand -hex 32`"],
  ["a.sh", "docker build --secret id=npmrc,src=.npmrc ."],
  ["a.yml", `checksum/secret: ${Buffer.from(RANDOM).toString("hex")}`],
  ["a.json", `{"token": "0x${Buffer.from(RANDOM).toString("hex").slice(0, 40)}"}`],
  ["a.conf", "password_encryption = scram-sha-256"],
  ["a.js", 'tones = { PASS: "good", FAIL: "bad" }'],
  ["a.conf", "passwd: files systemd"],
])("what is only about a secret is left alone in %s: %s", (file, text) => {
  expect(valuesIn(file, text)).toEqual([]);
});

test("a client's key is found after its shorter id", () => {
  expect(valuesIn("a.js", plant("new SearchClient('APP42', '§')", RANDOM))).toEqual([RANDOM]);
});

describe("a private key", () => {
  const { privateKey, publicKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  const pem = privateKey.export({ type: "pkcs8", format: "pem" });
  const locked = privateKey.export({ type: "sec1", format: "pem", cipher: "aes-128-cbc", passphrase: PLAIN });

  test.each([
    ["as PEM", pem],
    ["encrypted", locked],
    ["escaped in JSON", JSON.stringify({ pem })],
    ["escaped twice", JSON.stringify(JSON.stringify({ pem }))],
    [
      "in joined strings",
      pem
        .trim()
        .split("\n")
        .map((line) => `  "${line}\\n"`)
        .join(" +\n"),
    ],
    ["in base64", `data: ${btoa(pem)}`],
    ["without its armour", privateKey.export({ type: "pkcs8", format: "der" }).toString("base64")],
    ["as a JWK", JSON.stringify(privateKey.export({ format: "jwk" }))],
  ])("is found whole %s", (_, text) => {
    expect(scanText(text, "a.txt").map(({ rule }) => rule)).toEqual(["private-key"]);
    expect(redactText(text).replace(/"[xy]":"[^"]*"/g, "")).not.toMatch(/[\w+/]{20}|END/);
  });

  test("has a public half, which is no secret", () => {
    const forms = [
      publicKey.export({ type: "spki", format: "pem" }),
      JSON.stringify(publicKey.export({ format: "jwk" })),
    ];
    expect(valuesIn("a.txt", forms.join("\n"))).toEqual([]);
  });
});

describe("encoded text", () => {
  const url = plant("postgres://bob:§@db.test/app?sslmode=require&application_name=reporting-service", HUMAN);

  test.each([
    ["base64", btoa(url)],
    ["wrapped base64", btoa(`${"-".repeat(30)} ${url}`).replace(/.{64}/g, "$&\n")],
    ["base64 twice", btoa(btoa(url))],
    ["UTF-16 in base64", Buffer.from(url, "utf16le").toString("base64")],
    ["percent-encoding", `/login?next=${encodeURIComponent(url)}`],
  ])("is searched: %s", (_, hidden) => {
    expect(scanText(`# note\nblob: ${hidden}\n`, "a.yml")).toMatchObject([{ value: HUMAN, line: 2 }]);
  });
});

test("in any text, matches are in order, apart, on their lines, and gone once redacted", () => {
  const piece = fc.constantFrom(
    "password",
    "token",
    "=",
    ": ",
    '"',
    "'",
    "\n",
    " ",
    "://u:",
    "@h",
    "%41",
    "\\",
    "<",
    ">",
    HUMAN,
    RANDOM,
  );
  fc.assert(
    fc.property(
      fc.array(piece, { maxLength: 40, size: "max" }),
      fc.constantFrom("a.js", "a.yml", ""),
      (pieces, file) => {
        const text = pieces.join("");
        let end = 0;
        for (const match of scanText(text, file)) {
          expect(match.start).toBeGreaterThanOrEqual(end);
          expect(match.line).toBe(text.slice(0, match.start).split("\n").length);
          if (!match.encoded) expect(match.value).toBe(text.slice(match.start, match.end));
          end = match.end;
        }
      },
    ),
  );
  expect(redactText(plant("password=§ rest", HUMAN))).toBe("password=Tr0u… rest");
});

test("a secret at the end of a minified line of megabytes is found", () => {
  const line = "function(e,key){return e.token=key.password||t(e)},".repeat(40_000);
  expect(valuesIn("a.min.js", plant(`${line}c={password:"§"}`, HUMAN))).toEqual([HUMAN]);
});
