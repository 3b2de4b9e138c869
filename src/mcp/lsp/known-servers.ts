type Row = [command: string, extensions: string, rootMarkers: string, install: string];

const PYTHON_ROOTS = "pyrightconfig.json pyproject.toml setup.py";

/** Of the servers for one extension, the first that is installed is used. */
export const KNOWN_SERVERS: Record<string, Row> = {
  typescript: [
    "typescript-language-server --stdio",
    ".ts .tsx .mts .cts .js .jsx .mjs .cjs",
    "tsconfig.json jsconfig.json package.json",
    "npm install -g typescript-language-server typescript@5",
  ],
  pyright: ["pyright-langserver --stdio", ".py .pyi", PYTHON_ROOTS, "npm install -g pyright"],
  basedpyright: ["basedpyright-langserver --stdio", ".py .pyi", PYTHON_ROOTS, "pip install basedpyright"],
  ty: ["ty server", ".py .pyi", PYTHON_ROOTS, "pip install ty"],
  pylsp: ["pylsp", ".py .pyi", PYTHON_ROOTS, "pip install python-lsp-server"],
  gopls: ["gopls", ".go", "go.work go.mod", "go install golang.org/x/tools/gopls@latest"],
  rust: ["rust-analyzer", ".rs", "Cargo.lock Cargo.toml", "rustup component add rust-analyzer"],
  clangd: ["clangd", ".c .h .cc .cpp .cxx .hpp", "compile_commands.json .clangd", "install clangd from LLVM"],
  jdtls: ["jdtls", ".java", "settings.gradle pom.xml build.gradle", "install Eclipse JDT LS"],
  kotlin: ["kotlin-language-server", ".kt .kts", "settings.gradle.kts pom.xml", "install kotlin-language-server"],
  metals: ["metals", ".scala .sbt", "build.sbt", "cs install metals"],
  csharp: ["csharp-ls", ".cs", "global.json", "dotnet tool install -g csharp-ls"],
  fsharp: ["fsautocomplete", ".fs .fsi .fsx", "global.json", "dotnet tool install -g fsautocomplete"],
  swift: ["sourcekit-lsp", ".swift", "Package.swift", "install the Swift toolchain"],
  ruby: ["ruby-lsp", ".rb .rake", "Gemfile", "gem install ruby-lsp"],
  php: ["intelephense --stdio", ".php", "composer.json", "npm install -g intelephense"],
  dart: ["dart language-server", ".dart", "pubspec.yaml", "install the Dart SDK"],
  elixir: ["elixir-ls", ".ex .exs", "mix.exs", "install ElixirLS"],
  erlang: ["elp server", ".erl .hrl", "rebar.config", "install the Erlang Language Platform"],
  gleam: ["gleam lsp", ".gleam", "gleam.toml", "install Gleam"],
  haskell: ["haskell-language-server-wrapper --lsp", ".hs", "cabal.project stack.yaml", "ghcup install hls"],
  ocaml: ["ocamllsp", ".ml .mli", "dune-project", "opam install ocaml-lsp-server"],
  clojure: ["clojure-lsp", ".clj .cljs .cljc", "deps.edn project.clj", "install clojure-lsp"],
  elm: ["elm-language-server", ".elm", "elm.json", "npm install -g @elm-tooling/elm-language-server"],
  zig: ["zls", ".zig", "build.zig", "install the zls that matches your Zig"],
  lua: ["lua-language-server", ".lua", ".luarc.json", "install lua-language-server"],
  nix: ["nixd", ".nix", "flake.nix", "nix profile install nixpkgs#nixd"],
  bash: ["bash-language-server start", ".sh .bash", "", "npm install -g bash-language-server"],
  vue: ["vue-language-server --stdio", ".vue", "package.json", "npm install -g @vue/language-server"],
  svelte: ["svelteserver --stdio", ".svelte", "package.json", "npm install -g svelte-language-server"],
  astro: ["astro-ls --stdio", ".astro", "package.json", "npm install -g @astrojs/language-server"],
  html: ["vscode-html-language-server --stdio", ".html", "", "npm install -g vscode-langservers-extracted"],
  css: ["vscode-css-language-server --stdio", ".css .scss .less", "", "npm install -g vscode-langservers-extracted"],
  json: ["vscode-json-language-server --stdio", ".json .jsonc", "", "npm install -g vscode-langservers-extracted"],
  yaml: ["yaml-language-server --stdio", ".yaml .yml", "", "npm install -g yaml-language-server"],
  toml: ["taplo lsp stdio", ".toml", "", "cargo install taplo-cli --features lsp"],
  terraform: ["terraform-ls serve", ".tf .tfvars", ".terraform.lock.hcl", "install terraform-ls"],
  docker: [
    "docker-langserver --stdio",
    "Dockerfile .dockerfile",
    "",
    "npm install -g dockerfile-language-server-nodejs",
  ],
  prisma: ["prisma-language-server --stdio", ".prisma", "package.json", "npm install -g @prisma/language-server"],
  latex: ["texlab", ".tex .bib", ".latexmkrc", "install texlab"],
  typst: ["tinymist", ".typ", "typst.toml", "install tinymist"],
  markdown: ["marksman server", ".md", ".marksman.toml", "install marksman"],
};

export interface Quirks {
  initialization?: Record<string, unknown>;
  /** The log line that ends loading, for a server that reports no progress and answers before it knows every file. */
  loaded?: RegExp;
  /** It learns of new and deleted files some time later and gives no signal, so it is restarted instead. */
  slowToNotice?: true;
  /** Its index knows the new text of a file only once it has published that file's diagnostics. */
  indexesAsItChecks?: true;
  /** Added to each `didChange`. */
  onChange?: Record<string, unknown>;
}

const PYRIGHT: Quirks = { loaded: /Found \d+ source file|No source files found/, slowToNotice: true };

export const QUIRKS: Record<string, Quirks> = {
  typescript: {
    // While the project loads, the syntax server would answer from the open file alone.
    initialization: { tsserver: { useSyntaxServer: "never" }, disableAutomaticTypingAcquisition: true },
    slowToNotice: true,
  },
  pyright: PYRIGHT,
  basedpyright: PYRIGHT,
  // Unless forced, it stays silent about a version whose text it has already checked.
  clangd: { indexesAsItChecks: true, onChange: { forceRebuild: true, wantDiagnostics: true } },
  bash: { loaded: /BackgroundAnalysis: (Completed|skipping|stopped|failed)/ },
};

const LANGUAGES = {
  typescript: "ts mts cts",
  typescriptreact: "tsx",
  javascript: "js mjs cjs",
  javascriptreact: "jsx",
  python: "py pyi",
  rust: "rs",
  c: "c h",
  cpp: "cc cxx hpp",
  kotlin: "kt kts",
  csharp: "cs",
  fsharp: "fs fsi fsx",
  ruby: "rb rake",
  elixir: "ex exs",
  erlang: "erl hrl",
  haskell: "hs",
  ocaml: "ml mli",
  clojure: "clj cljs cljc",
  shellscript: "sh bash",
  yaml: "yml",
  terraform: "tf",
  latex: "tex",
  bibtex: "bib",
  typst: "typ",
  markdown: "md",
};

/** The protocol's name for a file's language. Most are the extension itself. */
export function languageOf(file: string): string {
  const ending =
    file
      .toLowerCase()
      .split(/[./\\]/)
      .at(-1) ?? "";
  return Object.entries(LANGUAGES).find(([, endings]) => endings.split(" ").includes(ending))?.[0] ?? ending;
}
