import path from "node:path";
import type { Entry } from "../../catalog/catalog.ts";

/** Turns a skill, command or agent into the files that a host reads, by their paths in its folder. */
export type Form = (entry: Entry) => Record<string, string>;

/** JSON values are YAML too, and stay whole whatever a path in them holds. */
function markdown(data: object, body: string): string {
  const lines = Object.entries(data).map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`);
  return `---\n${lines.join("")}---\n${body}`;
}

export const asMarkdown: Form = ({ kind, name, data, body }) => ({
  [kind === "skill" ? `skills/${name}/SKILL.md` : `${kind}s/${name}.md`]: markdown(data, body),
});

/** Codex has no slash commands of the user's. The nearest thing is a skill that only `$name` starts. */
export const asCodexSkill: Form = ({ name, description, body }) => {
  const folder = path.posix.join("skills", name);
  const text = body.replaceAll("$ARGUMENTS", "(what the user wrote after this skill's name)");
  return {
    [`${folder}/SKILL.md`]: markdown({ name, description }, text),
    [`${folder}/agents/openai.yaml`]: "policy:\n  allow_implicit_invocation: false\n",
  };
};

export const asGeminiCommand: Form = ({ name, description, body }) => {
  const prompt = body.trim().replaceAll("$ARGUMENTS", "{{args}}");
  return {
    [`commands/${name}.toml`]: `description = ${JSON.stringify(description)}\nprompt = ${JSON.stringify(prompt)}\n`,
  };
};
