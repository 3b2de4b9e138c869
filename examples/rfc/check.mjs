// Every module loads, and no two answer to the same command.
import fs from "node:fs";

const owners = new Map();
for (const file of fs.existsSync("src") ? fs.readdirSync("src") : []) {
  const { command } = await import(`./src/${file}`);
  if (!command) throw new Error(`${file} exports no command`);
  if (owners.has(command)) throw new Error(`${file} and ${owners.get(command)} both answer to "${command}"`);
  owners.set(command, file);
}
