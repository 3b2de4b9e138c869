/** The text of a message, which every wire gives either as a string or as a list of parts. */
export const textOf = (content) =>
  typeof content === "string" ? content : (content ?? []).flatMap((part) => part.text ?? []).join("\n");

export const promptOf = (messages) =>
  messages.flatMap(({ role, content, parts }) => (role === "user" && textOf(content ?? parts)) || []).join("\n");
