import type { Language } from "../site.ts";
import { CONFIG_FORMATS, NO_LOOK_UP } from "./config.ts";
import { go } from "./go.ts";
import { java } from "./java.ts";
import { javascript, typescript } from "./javascript.ts";
import { php } from "./php.ts";
import { python } from "./python.ts";
import { ruby } from "./ruby.ts";
import { rust } from "./rust.ts";
import { dockerfile, shell } from "./shell.ts";
import { YAML_DIALECTS } from "./yaml.ts";

const LANGUAGES = [
  javascript,
  typescript,
  python,
  go,
  ruby,
  shell,
  php,
  java,
  rust,
  ...YAML_DIALECTS,
  ...CONFIG_FORMATS,
  dockerfile,
];

const PROSE: Language = { files: /^/, syntax: { forms: [] }, bareWords: true, lookUp: () => NO_LOOK_UP };

export function languageOf(file: string, text: string): Language {
  const shebang = /^#!.*/.exec(text)?.[0] ?? "";
  return (
    LANGUAGES.find(({ files }) => files.test(file)) ??
    LANGUAGES.find(({ interpreter }) => interpreter?.test(shebang)) ??
    PROSE
  );
}
