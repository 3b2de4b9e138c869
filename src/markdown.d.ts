/** Prompts and roles are Markdown files that the bundler embeds as text. */
declare module "*.md" {
  const text: string;
  export default text;
}

/** So are the pipeline presets. */
declare module "*.yaml" {
  const text: string;
  export default text;
}
