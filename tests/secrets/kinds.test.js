import { expect, test } from "vitest";
import { scanText } from "../../src/secrets/scan.ts";
import { synthetic } from "./synthetic.js";

// § stands for a password that a person chose, and ¶ for a generated token.
const { fill } = synthetic(1);
const SECRETS = { "§": ["Maple", "_tiger42"].join(""), "¶": fill("{a40}") };

const valuesIn = (file, text) => scanText(text, file).map(({ value }) => value);

const PLACES = {
  "in a collection": [
    ["a.py", 'PASSWORDS = {"admin": "§"}'],
    ["a.py", 'CREDENTIALS = ("bob", "§")'],
    ["a.yml", "passwords:\n  admin: § # root\nregion: europe-west1"],
    ["a.yml", "api_keys:\n  - ¶"],
    ["a.yml", "kind: Secret\nstringData:\n  host: db1.prod\n  postgres: §"],
    ["a.toml", '[passwords]\nbob = "§"'],
  ],
  "in a record with its name": [
    ["a.yml", "- key: DB_PASSWORD\n  scope: RUN_TIME\n  value: §"],
    ["a.yml", "- value: §\n  name: DB_PASSWORD"],
    ["a.yml", "- { name: DB_PASSWORD, value: § }"],
    ["a.json", '"adminPassword": {\n  "value": "§"\n}'],
    ["a.xml", '<setting name="Password" serializeAs="String">\n  <value>§</value>'],
    ["a.xml", '<meta-data android:name="maps.API_KEY"\n  android:value="¶"/>'],
    ["a.xml", '<property value="§" name="password"/>'],
    ["a.html", '<input type="password" id="pw" value="§">'],
  ],
  "inside an expression": [
    ["a.py", 'user, password = "admin", "§"'],
    ["a.py", 'password: str = Field(default="§")'],
    ["a.py", 'password = os.environ.get(\n    "PW",\n    "§",\n)'],
    ["a.js", "const pass = isLive ? '§' : '';"],
    ["a.js", "const secret = new TextEncoder().encode('¶');"],
    ["a.rs", 'let pw = env::var("PW").unwrap_or_else(|_| "§".into());'],
    ["a.java", 'if ("§".equals(password)) {'],
    ["a.java", 'user.password("{noop}§")'],
    ["a.go", 'Password string `env:"PASSWORD" envDefault:"§"`'],
    ["a.c", 'strcpy(config.password, "§");'],
    ["a.rb", "password = %q(§)"],
    ["a.sh", "PASSWORD=${1:-§}"],
    ["a.yml", "password: \"{{ pw | default('§') }}\""],
    ["a.yml", "password: &shared §"],
    ["a.c", 'const char password[] PROGMEM = "§";'],
    ["a.js", "const password = /* live */ '§';"],
  ],
  "among a call's arguments": [
    ["a.py", 'MySQLdb.connect("db", "root", "§", "shop")'],
    ["a.py", 'create_superuser("admin", "a@corp.io", "§")'],
    ["a.php", "new Database('localhost', 'shop', '§')"],
    ["a.py", 'open_session(host, 22, "root", "§")'],
    ["a.js", "Buffer.from('bob:§').toString('base64')"],
    ["a.js", "await bcrypt.hash('§', 10)"],
    ["a.js", 'jwt.sign(\n  { id },\n  "§",\n)'],
    ["a.js", "headers.Authorization = 'Bearer ' + '¶'"],
    ["a.java", 'new BasicAWSCredentials(id, "¶")'],
  ],
  "in a command": [
    ["a.py", 'run(["mysqldump", "-u", "root", "-p§"])'],
    ["a.yml", "args:\n  - --password\n  - §"],
    ["a.sh", "helm install --set auth.password=§,auth.user=bob"],
    ["a.sh", "ssh-keygen -t rsa -N '§'"],
    ["a.sh", "mc alias set store http://minio:9000 admin §"],
    ["a.sh", 'gh secret set DEPLOY_TOKEN --body "¶"'],
    ["a.sh", 'echo "§" > /run/secrets/db_password'],
    ["a.sh", "anytool sync -u bob -p §"],
    ["a.exp", 'expect "password:"\nsend "§\\r"'],
  ],
  "under a name that starts like an action or runs together": [
    [".env", "READ_ONLY_PASSWORD=§"],
    [".env", "SITE_PASSWORD=§"],
    [".env", "MONGOPASS=§"],
    [".env", "STRIPEKEY=¶"],
    ["compose.yml", "- DB_PASS=§\n- DB_HOST=postgres16"],
  ],
  "in notes": [
    ["a.md", "| Password | § |"],
    ["a.md", "Use the password `§` to log in."],
    ["a.md", "Sign in with `admin:§`."],
    ["a.txt", "wifi pw - §"],
    ["a.txt", "Password:\n§\n"],
  ],
};

for (const [where, cases] of Object.entries(PLACES)) {
  test.each(cases)(`a secret is found ${where}, in %s: %j`, (file, template) => {
    const [mark] = /[§¶]/.exec(template);
    expect(valuesIn(file, template.replace(mark, SECRETS[mark]))).toEqual([SECRETS[mark]]);
  });
}

test("the secret half of an AWS key is found beside the other", () => {
  const halves = [fill("AKIA{B16}"), fill("{b40}")];
  expect(valuesIn("a.txt", halves.join(", "))).toEqual(halves);
});

test("a value with spaces is whole in a dotenv file, and ends at the command in a script", () => {
  const groups = ["qzkp", "vxnl", "btwr", "jhcy"];
  expect(valuesIn(".env.local", `SMTP_PASS=${groups.join(" ")}`)).toEqual([groups.join(" ")]);
  expect(valuesIn("a.sh", `SMTP_PASS=${groups[0]} send mail`)).toEqual([groups[0]]);
});

test.each([
  ["plain words run together", ".env", "API_SECRET=yourapisecret\nDB_PASSWORD=notapassword"],
  ["a note on where the value comes from", ".env", "DB_PASSWORD=injected-at-runtime\nSECRET=overridden-in-prod"],
  ["a description of the value", "a.yml", "secret: at-least-32-characters-long\npassword: base64-encoded"],
  ["an algorithm", "a.md", "The secret is AES-256 encrypted."],
  ["a marker for substitution", "a.ini", "password=@@PASSWORD@@"],
  ["the name of a Kubernetes object", "a.yml", "tlsSecret: ingress-prod\nimagePullSecret: regcred"],
  ["a setting among credentials", "a.yml", `credentials:\n  region: us-east-1\n  publicKey: ${SECRETS["¶"]}`],
  ["a name given to a look-up", "a.js", 'getSecret("Billing2024"); readFromWwwAuth(response, "scope")'],
  ["a name among arguments", "a.js", 'getAuth(app, "europe-west1"); ws.connect(url, "v1", "graphql-ws2")'],
  ["the first key of a map", "a.json", '{"password": {"label": "Password"}}'],
  ["the label of a button", "a.html", '<input name="password" type="submit" value="Send">'],
  ["a database after a prompt for the password", "a.sh", "mysql -u root -p Shop2024"],
  ["a bound expression", "a.vue", '<Login :password="form.pw1" />'],
  ["what follows a negated flag", "a.sh", "psql --no-password shop2"],
])("%s is no secret", (_, file, text) => {
  expect(valuesIn(file, text)).toEqual([]);
});
