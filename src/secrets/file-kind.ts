/**
 * How a file's text is to be read. In `code` a bare word is a variable, and in `config` it is a value. `prose`, which
 * takes in translations, is full of sentences about passwords. A `lock` file is full of hashes.
 */
export type FileKind = "code" | "config" | "prose" | "lock";

const CODE =
  "[cm]?[jt]sx?|vue|svelte|astro|coffee|py[iw]?|ipynb|rb|rake|erb|go|rs|java|kts?|scala|groovy|gradle|clj[sc]?|" +
  "cs|fs|vb|swift|mm?|[ch]|cc|[ch]pp|ino|php|p[lm]|lua|r|jl|dart|exs?|erl|hs|ml|zig|nim|sol|tf|hcl|bicep|nix|" +
  "ps[md]?1|sql|prisma|proto|graphql|gql|s?css|less|html?|glsl|map";

const KINDS: [FileKind, RegExp][] = [
  ["lock", /(?:[.-]lock(?:\.json|\.ya?ml|\.hcl)?|shrinkwrap\.json|go\.sum|\.lockfile)$/i],
  ["code", new RegExp(`\\.(?:${CODE})$|(?:^|/)(?:Jenkinsfile|Vagrantfile|Rakefile|Gemfile|Fastfile)$`, "i")],
  ["prose", /(?:^|\/)(?:locales?|i18n|l10n|lang|translations?)\/|(?:^|\/)messages[\w-]*\.\w+$/i],
  ["prose", /^$|\.(?:mdx?|markdown|rst|adoc|txt|org|tex|log|pot?|xlf|xliff|strings|eml)$|(?:^|\/)(?:README|NOTES)$/i],
];

/** It looks like a script, but no command follows a value, so a value may hold spaces. */
export const isDotenv = (file: string): boolean =>
  /(?:^|[/.])env(?:\.(?!sh$)[\w.-]{1,40})?$|\.(?:properties|ini)$/.test(file);

export const kindOf = (file: string): FileKind => KINDS.find(([, name]) => name.test(file))?.[0] ?? "config";
