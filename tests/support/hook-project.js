import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { dispatch } from "../../src/hooks/dispatch.ts";
import { hookWorld } from "./hook-events.js";
import { ROOT } from "./paths.js";

/** A hook world with git, tools and edits. `heard` gives what the model would be told by one hook. */
export function hookProject(id, options) {
  const world = hookWorld(options);
  const heard = async (event) => {
    const { block, context, notice } = await dispatch(event);
    if (notice) throw new Error(notice);
    const said = (block ?? context ?? "").split(/(?=\[pawl )/);
    return said.filter((text) => text.startsWith(`[pawl ${id}]`)).join("");
  };
  const change = (name, file, facts) => world.event(name, { how: "write", file, removed: "", ...facts });
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com"];
  const standIn = (name, script) =>
    fs.chmodSync(world.write(`node_modules/.bin/${name}`, `#!/bin/sh\n${script}\n`), 0o755);
  return {
    ...world,
    heard,
    standIn,
    install: (name) => standIn(name, `exec "${path.join(ROOT, "node_modules/.bin", name)}" "$@"`),
    git: (...args) => execFileSync("git", [...identity, ...args], { cwd: world.root, encoding: "utf8", stdio: "pipe" }),
    read: (name) => fs.readFileSync(path.join(world.root, name), "utf8"),
    willWrite: (name, added = "") => heard(change("pre:file", path.resolve(world.root, name), { added })),
    wrote: (name, added, facts) => heard(change("post:file", world.write(name, added), { added, ...facts })),
    opened: (name, facts) => heard(world.event("post:read", { file: path.resolve(world.root, name), ...facts })),
    stop: (continued = false) => heard(world.event("stop", { continued, lastMessage: "" })),
  };
}
