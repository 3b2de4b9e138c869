// What a file is, by its name alone. The rows use this, so it imports nothing.

export const isScript = (file: string): boolean => /\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/i.test(file);

export const isTypeScript = (file: string): boolean => /\.(?:[cm]?ts|tsx)$/i.test(file);

export const isSource = (file: string): boolean =>
  isScript(file) || /\.(?:py|go|rs|rb|java|kt|scala|swift|cs|c|cc|cpp|h|hpp|php|dart|sh)$/i.test(file);

// These take a path from the project's root, with forward slashes: the folders above a project say nothing about it.

export const isTest = (file: string): boolean =>
  /(?:^|\/)(?:tests?|specs?|e2e|__tests__|__mocks__|fixtures|testdata)\//.test(file) ||
  /(?:[._](?:test|spec)|[a-z](?:Tests?|Spec))\.\w+$|(?:^|\/)(?:test_[^/]*|conftest\.py)$/.test(file);

export const isGenerated = (file: string): boolean =>
  /(?:^|\/)(?:node_modules|vendor|dist|generated)\/|\.(?:min|gen|generated|pb)\.\w+$|_pb2\.py$/.test(file);

/** Code that ships, as against tests, settings and one-off scripts, where printing is the point. */
export const isProduct = (file: string): boolean =>
  isSource(file) &&
  !isTest(file) &&
  !isGenerated(file) &&
  !/(?:^|\/)(?:scripts|examples?|bench|bin)\/|\.(?:config|d|stories)\.\w+$/.test(file);
