import fs from "node:fs";

/** A Node module hook that imports prompts as text, as the bundler does. */
export function load(url, context, next) {
  if (!/\.(md|yaml)$/.test(url)) return next(url, context);
  const text = fs.readFileSync(new URL(url), "utf8");
  return { format: "module", source: `export default ${JSON.stringify(text)};`, shortCircuit: true };
}
