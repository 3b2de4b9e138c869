import fs from "node:fs";
import path from "node:path";
import { createPlugin } from "../../src/hosts/opencode/plugin.ts";
import { hookWorld } from "./hook-events.js";

/** The plugin in this process, with a client that records its requests. `shipped` are the plugin's own files. */
export function opencodePlugin({ shipped = {}, options, parents = {}, ...project } = {}) {
  const world = hookWorld(project);
  const pluginRoot = path.join(world.base, "$& plugin");
  fs.mkdirSync(pluginRoot);
  for (const [file, text] of Object.entries(shipped))
    world.write(path.relative(world.root, `${pluginRoot}/${file}`), text);

  const [logged, toasts, prompts, messages] = [[], [], [], []];
  const record = (list) => async (request) => ({ data: list.push(request.body) });
  const client = {
    app: { log: record(logged) },
    tui: { showToast: record(toasts) },
    session: {
      get: async ({ path: { id } }) => ({ data: { parentID: parents[id] } }),
      messages: async () => ({ data: messages.slice(-1) }),
      promptAsync: record(prompts),
    },
  };
  const hooks = createPlugin(pluginRoot, { client, directory: world.root, oneTurn: false }, options);
  const emit = (type, properties) => hooks.event({ event: { type, properties: { sessionID: "main", ...properties } } });

  return {
    ...world,
    ...{ pluginRoot, hooks, logged, toasts, prompts, emit },
    async configure(config = {}) {
      await hooks.config(config);
      return config;
    },
    say(text, { sessionID = "main", agent = "build" } = {}) {
      const message = { agent, model: { providerID: "p", modelID: "m", variant: "low" } };
      return hooks["chat.message"]({ sessionID }, { message, parts: [{ type: "text", text }] });
    },
    /** A whole tool call, in which `act` is the tool. Gives what the model reads. */
    async call(tool, args, { act, sessionID = "main", output = "ok", metadata = { exit: 0 } } = {}) {
      const [call, result] = [
        { tool, sessionID, callID: "call" },
        { output, metadata },
      ];
      await hooks["tool.execute.before"](call, { args });
      act?.();
      await hooks["tool.execute.after"]({ ...call, args }, result);
      return result.output;
    },
    async system(sessionID = "main") {
      const system = [];
      await hooks["experimental.chat.system.transform"]({ sessionID }, { system });
      return system.join("\n");
    },
    endTurn(info) {
      const parts = [{ type: "text", text: "Done." }];
      messages.push({ info: { id: `m${messages.length}`, role: "assistant", finish: "stop", ...info }, parts });
      return emit("session.idle");
    },
  };
}
