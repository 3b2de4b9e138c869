import { onTestFinished, vi } from "vitest";
import { endServers } from "../../src/mcp/lsp/pool.ts";
import { LSP_TOOLS } from "../../src/mcp/lsp/tools.ts";
import { HOST_BINS } from "./paths.js";
import { sandbox } from "./sandbox.js";

/** A project whose `call` runs a language-server tool in this process. */
export function lspProject(files) {
  const world = sandbox({ files, git: false });
  for (const name of Object.keys(process.env)) if (!/^(VITEST|TEST_)/.test(name)) vi.stubEnv(name, undefined);
  for (const [name, value] of Object.entries({ ...world.env, PATH: `${world.env.PATH}:${HOST_BINS}` }))
    vi.stubEnv(name, value);
  onTestFinished(() => endServers().finally(vi.unstubAllEnvs));
  async function call(name, input, signal) {
    const tool = LSP_TOOLS.find((row) => row.name === `lsp_${name}`);
    return (await tool.load())(tool.input.parse(input), { cwd: world.dir, signal, onExit() {} });
  }
  return { ...world, call };
}
