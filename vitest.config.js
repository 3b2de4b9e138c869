import { defineConfig } from "vitest/config";

/** What the bundler does with prompts, for tests that import source files. */
const markdownAsText = {
  name: "markdown-as-text",
  transform: (text, id) => (/\.(md|yaml)$/.test(id) ? `export default ${JSON.stringify(text)};` : undefined),
};

export default defineConfig({
  plugins: [markdownAsText],
  test: {
    globalSetup: "tests/support/build-plugin.js",
    setupFiles: "tests/support/seed.js",
    maxWorkers: 2,
    projects: [
      {
        extends: true,
        test: { name: "unit", include: ["tests/**/*.test.js"], exclude: ["tests/{e2e,hosts}/**"], testTimeout: 60_000 },
      },
      { extends: true, test: { name: "e2e", include: ["tests/e2e/**/*.test.js"], testTimeout: 240_000 } },
    ],
  },
});
