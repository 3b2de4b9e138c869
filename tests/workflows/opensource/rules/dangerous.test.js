import { expect, test } from "vitest";
import { dangerOf } from "../../../../src/workflows/opensource/rules/dangerous.ts";

const pem = (label) => `-----BEGIN ${label}-----\n`;

test.each([
  [".env", "", "env-file"],
  ["api/.env.production", "", "env-file"],
  [".env.example", "", undefined],
  [".env.local.sample", "", undefined],
  ["src/.env.d.ts", "", undefined],
  ["tls/server.pem", pem("CERTIFICATE") + pem("PRIVATE KEY"), "key-file"],
  ["tls/ca.pem", pem("CERTIFICATE"), undefined],
  ["config/master.key", "abc", "key-file"],
  ["id_ed25519", "", "key-file"],
  ["id_ed25519.pub", "", undefined],
  ["release.jks", "", "keystore"],
  ["credentials.json", "", "credentials-file"],
  ["a.json", '{"type": "service_account", "private_key": ""}', "credentials-file"],
  ["secrets/db.txt", "", "secrets-folder"],
  ["sessions/1.json", "", "secrets-folder"],
  ["src/secrets/load.py", "", undefined],
  ["src/sessions/store.ts", "", undefined],
  [".claude/settings.local.json", "", "agent-settings"],
  [".claude/settings.json", '{"permissions": {"allow": []}}', undefined],
  [".claude/settings.json", '{"env": {"A": "b"}}', "agent-settings"],
  ["app/views/sessions/new.html.slim", "", undefined],
  ["tests/secrets/corpus/a.txt", "", undefined],
  ["app.js.map", '{"mappings": ""}', "source-map"],
  ["levels/one.map", "#..#", undefined],
])("%s holding %j: %s", (file, content, rule) => {
  expect(dangerOf(file, () => content)?.rule).toBe(rule);
});
