import { readFileSync } from "node:fs";

const svg = readFileSync(process.env.PAWL_OUTPUT, "utf8");
const rules = {
  'it needs viewBox="0 0 64 64"': svg.includes('viewBox="0 0 64 64"'),
  "it needs a <title>": /<title>[^<]+<\/title>/.test(svg),
  "it may hold no script or image": !/<(script|image)\b/.test(svg),
};
for (const [rule, holds] of Object.entries(rules)) {
  if (holds) continue;
  console.error(rule);
  process.exitCode = 1;
}
