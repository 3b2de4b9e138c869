import fs from "node:fs";
import path from "node:path";
import { HOST_BINS } from "./paths.js";

/** For each CLI: the variables and the files under its home that make the scripted model its only contact. */
const SETUPS = {
  claude: (url) => ({
    env: {
      ANTHROPIC_API_KEY: "dummy",
      ANTHROPIC_BASE_URL: url,
      CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: "1",
      DISABLE_AUTOUPDATER: "1",
    },
  }),

  codex: (url) => ({
    env: { SCRIPTED_KEY: "dummy" },
    files: {
      ".codex/config.toml": `model = "scripted"
model_provider = "scripted"
check_for_update_on_startup = false
web_search = "disabled"
analytics.enabled = false
feedback.enabled = false

[features]
plugins = false
remote_plugin = false
apps = false
daemon_auto_start = false
daemon_updates = false
api_key_model_discovery = false

[model_providers.scripted]
name = "scripted"
base_url = "${url}/v1"
env_key = "SCRIPTED_KEY"
wire_api = "responses"
`,
    },
  }),

  gemini: (url) => ({
    env: {
      GEMINI_API_KEY: "dummy",
      GOOGLE_GEMINI_BASE_URL: url,
      GEMINI_MODEL: "gemini-2.5-pro", // Without a model, a routing call comes first.
      GEMINI_CLI_NO_RELAUNCH: "true",
    },
    files: {
      ".gemini/settings.json": {
        security: { auth: { selectedType: "gemini-api-key" } },
        privacy: { usageStatisticsEnabled: false },
        telemetry: { enabled: false },
        general: { enableAutoUpdate: false, enableAutoUpdateNotification: false },
      },
    },
  }),

  opencode: (url) => ({
    env: {
      npm_config_offline: "true",
      npm_config_registry: url,
      OPENCODE_DISABLE_AUTOUPDATE: "1",
      OPENCODE_DISABLE_MODELS_FETCH: "1",
      OPENCODE_DISABLE_LSP_DOWNLOAD: "1",
      OPENCODE_DISABLE_DEFAULT_PLUGINS: "1",
      OPENCODE_CONFIG_CONTENT: JSON.stringify({
        autoupdate: false,
        share: "disabled",
        model: "scripted/model",
        small_model: "scripted/model",
        enabled_providers: ["scripted"],
        provider: {
          scripted: {
            npm: "@ai-sdk/openai-compatible",
            options: { baseURL: `${url}/v1`, apiKey: "dummy" },
            models: {
              model: { reasoning: true, cost: { input: 3, output: 15 }, limit: { context: 100000, output: 4000 } },
            },
          },
        },
      }),
    },
  }),
};

/** Puts real agent CLIs on a world's PATH, set up to talk to a scripted model. */
export function useHosts(world, model, names) {
  for (const name of names) {
    const program = path.join(HOST_BINS, name);
    if (!fs.existsSync(program)) throw new Error(`The real ${name} is missing. Run \`npm install\` in tests/hosts.`);
    fs.rmSync(path.join(world.bin, name), { force: true });
    fs.symlinkSync(fs.realpathSync(program), path.join(world.bin, name));
    const { env, files = {} } = SETUPS[name](model.url);
    Object.assign(world.env, env);
    for (const [file, content] of Object.entries(files)) world.write(path.join(world.home, file), content);
  }
}
