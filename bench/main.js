// npm run bench [name...]. A benchmark is bench/NAME/bench.js, whose default export returns figures from measure.js.
import os from "node:os";
import path from "node:path";
import { globSync } from "glob";
import buildPlugin from "../tests/support/build-plugin.js";

const known = globSync("*/bench.js", { cwd: import.meta.dirname })
  .map(path.dirname)
  .sort();
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no benchmark named "${unknown}". Choose from: ${known.join(", ")}.`);
  process.exit(2);
}

await buildPlugin();
const load = os.loadavg()[0].toFixed(1);
console.log(
  `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, ${os.type()}, Node ${process.version}, load ${load}`,
);

for (const name of asked.length > 0 ? asked : known) {
  console.log(`\n${name}`);
  const { default: measure } = await import(`./${name}/bench.js`);
  const figures = await measure();
  const width = Math.max(...figures.map((figure) => figure.name.length));
  for (const figure of figures) console.log(`  ${figure.name.padEnd(width)}  ${figure.text}`);
  if (figures.some(({ met }) => !met)) process.exitCode = 1;
}
