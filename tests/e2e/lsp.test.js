import fs from "node:fs";
import { expect, test } from "vitest";
import { endServers } from "../../src/mcp/lsp/pool.ts";
import { lspProject } from "../support/lsp-project.js";

const LANGUAGES = {
  ts: {
    config: { "tsconfig.json": {} },
    lib: "\ufeffexport function greet(): string { return 'hi'; }\r\n",
    use: (type) => `\ufeffimport { greet } from "./lib";\r\n"😀😀"; export const n: ${type} = greet();\r\n`,
    types: ["number", "string"],
  },
  py: {
    config: { "pyproject.toml": "" },
    lib: "\ufeffdef greet() -> str:\r\n    return 'hi'\r\n",
    use: (type) => `\ufefffrom lib import greet\r\ns = "😀😀"; n: ${type} = greet()\r\n`,
    types: ["int", "str"],
  },
};

function processesOf({ home }) {
  return fs.readdirSync("/proc").filter((pid) => {
    try {
      return pid !== String(process.pid) && fs.readFileSync(`/proc/${pid}/environ`, "utf8").includes(`HOME=${home}`);
    } catch {
      return false; // It has ended, or is not ours.
    }
  });
}

test.each(Object.keys(LANGUAGES))(
  "the real server for .%s renames, finds and checks, then leaves no process",
  async (ending) => {
    const {
      config,
      lib,
      use,
      types: [wrong, right],
    } = LANGUAGES[ending];
    const [library, user, late] = ["lib", "use", "late"].map((name) => `${name}.${ending}`);
    const world = lspProject({ ...config, [library]: lib, [user]: use(wrong) });
    const declared = { file: library, line: 1, column: lib.indexOf("greet") };

    // First, while the server is cold and has not been shown the other file.
    expect(await world.call("rename", { ...declared, new_name: "hail" })).toContain("2 files");
    const renamed = (text) => text.replaceAll("greet", "hail");
    expect([world.read(library), world.read(user)]).toEqual([lib, use(wrong)].map(renamed));

    const column = [...use(wrong).split("\r\n")[1].split("greet")[0]].length + 1;
    expect(await world.call("goto_definition", { file: user, line: 2, column })).toContain(
      `${library}:1:${declared.column} `,
    );
    expect(await world.call("find_references", declared)).toContain(`${user}:2:${column} `);
    expect(await world.call("prepare_rename", declared)).toContain("hail can be renamed");
    expect(await world.call("symbols", { file: library })).toContain("function hail");
    expect(await world.call("symbols", { file: user, query: "hail" })).toContain(`${library}:1:`);
    expect(await world.call("diagnostics", { file: user })).toMatch(/:2:\d+ error .*not assignable/);
    world.write(user, renamed(use(right)));
    expect(await world.call("diagnostics", { file: user })).toBe("No diagnostics.");

    world.write(late, renamed(use(right)));
    expect(await world.call("rename", { ...declared, new_name: "greet" })).toContain("3 files");
    expect(world.read(late)).toBe(use(right));

    if (process.platform !== "linux") return;
    expect(processesOf(world)).not.toEqual([]);
    await endServers();
    expect(processesOf(world)).toEqual([]);
  },
);
