// MCP does not say which conversation a call is from, so each host's adapter adds that to these tools' input.

const SCOPED = /^(?:mcp__(?:plugin_pawl_)?pawl__|pawl_)(?:delegate|call_agent|background_cancel)$/;

export const needsConversation = (tool: unknown): boolean => typeof tool === "string" && SCOPED.test(tool);

/** Whether a tool hands work to another agent, as a host's own subagent tool does. */
export const isDelegation = (tool: unknown): boolean => needsConversation(tool) && !String(tool).endsWith("_cancel");
