import type { Client } from "./protocol.ts";

/** The OpenCode that has loaded the plugin. */
export interface Host {
  client: Client;
  directory: string;
  /** `opencode run`, which ends with the agent's first turn and has no screen. */
  oneTurn: boolean;
  /** Pawl's agents, less those that the user has replaced. Known once OpenCode has read its configuration. */
  shippedAgents?: string[];
}

// Neither call is awaited: OpenCode answers no request until its plugins have loaded.

export function log({ client }: Host, message: string, level = "info"): void {
  client.app.log({ body: { service: "pawl", level, message } }).catch(() => {});
}

export function tellUser(host: Host, message: string): void {
  log(host, message, "warn");
  if (host.oneTurn) process.stderr.write(`${message}\n`);
  else host.client.tui.showToast({ body: { title: "Pawl", message, variant: "warning" } }).catch(() => {});
}
