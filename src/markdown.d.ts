/** Prompts and roles are Markdown files that the bundler embeds as text. */
declare module "*.md" {
  const text: string;
  export default text;
}
