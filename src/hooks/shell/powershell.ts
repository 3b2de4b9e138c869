import { shellWord } from "../../platform/quoting.ts";

// PowerShell is read as Bash, after its own spellings are turned into Bash's. That holds for the plain lines in which
// accidents happen. What is left does not parse, and is then reported as not judged.

const common = (text: string) => text.replaceAll("\\", "/").replace(/\$env:/gi, "$");

/** A wildcard in a path counts even in quotes. */
const starOutside = (quoted: string) => quoted.replace(/\/\*(["'])$/, "/$1*");

const SPELLINGS: [RegExp, (text: string) => string][] = [
  [/@'\r?\n[\s\S]*?\n'@|@"\r?\n[\s\S]*?\n"@/, (text) => shellWord(text.slice(2, -2).trim())],
  [/'[^']*'/, (text) => starOutside(text.replaceAll("\\", "/"))],
  [/"(?:[^"`]|`[\s\S])*"/, (text) => starOutside(common(text)).replace(/`([\s\S])/g, "\\$1")],
  [/<#[\s\S]*?#>|`\r?\n/, () => " "],
  [/(?<!\S)#.*/, () => ""],
  [/\$env:\w+\s*=\s*/, (text) => `export ${text.slice(5).replace(/\s/g, "")}`],
  [/\$\w+\s*=\s*(?=["'\d$@])/, (text) => text.slice(1).replace(/\s/g, "")],
  // Every branch counts as taken, so only the commands in a block matter.
  [/\$\w+\s*=|\b(?:else)?if\s*\([^{}\n]{0,500}\)\s*\{|\b(?:else|try|catch|finally)\s*\{|(?<=[\s;])\}/, () => "\n"],
  [/(?<=(?:^|[;\n|])[ \t]{0,40})&(?=\s)/, () => ""],
  [/\\|\$env:/, common],
];

const TOKEN = new RegExp(SPELLINGS.map(([{ source }]) => `(${source})`).join("|"), "gi");

export const asBash = (line: string): string =>
  line.replace(TOKEN, (text, ...groups) => SPELLINGS[groups.indexOf(text)]?.[1](text) ?? text);
