/** Why a file must not be published, whatever the scanner finds in it. */
export interface Danger {
  rule: string;
  reason: string;
}

interface DangerRule extends Danger {
  path: RegExp;
  except?: RegExp;
  /** Where the name is not enough, what the content must show. */
  holds?: (text: string) => boolean;
}

const EXAMPLE =
  /[._-](?:example|sample|template|tmpl|tpl|dist|schema)(?:\.[^/]*)?$|(?:^|\/)(?:example|sample)\.[^/]*$/i;
const SOURCE_CODE =
  /\.(?:[cm]?[jt]sx?|pyi?|go|rs|rb|java|kts?|scala|cs|php|swift|[ch]|[ch]pp|cc|exs?|erl|lua|dart|sh|bash|zsh|ps1|tf|vue|svelte|s?css|html?|erb|haml|ejs|hbs|proto|mdx?|rst|slim|j2|jinja2?|twig|pug|njk|liquid|mustache|jbuilder|[hl]?eex|cshtml|razor|jsp|astro|less|sass|graphql|gql|sql|prisma|feature|mm?|fs|clj[cs]?|hs|ml|groovy|pl|pm|zig)$/i;
const KEEPS_A_FOLDER = /\/\.(?:gitkeep|keep|gitignore)$/;
/** The samples of a module that is named `secrets` or `sessions`. They are still scanned like any other file. */
const TEST_DATA = /(?:secrets|sessions)\/(?:corpus|testdata|__snapshots__)\//;
const either = (...patterns: RegExp[]) => new RegExp(patterns.map(({ source }) => source).join("|"), "i");

const isPublicPem = (text: string) => /-----BEGIN [A-Z0-9 ]{0,20}(?:CERTIFICATE|PUBLIC KEY|PARAMETERS|CRL)/.test(text);

const RULES: DangerRule[] = [
  {
    rule: "env-file",
    reason: "an environment file",
    path: /(?:^|\/)(?:\.env(?:rc|[._-][^/]*)?|[^/]+\.env|\.dev\.vars|\.flaskenv)$/i,
    except: either(EXAMPLE, SOURCE_CODE),
  },
  {
    rule: "key-file",
    reason: "a private key",
    path: /\.(?:pem|key|p8|pk8|ppk)$|(?:^|\/)id_(?:rsa|dsa|ecdsa|ed25519)[\w-]*$/i,
    except: EXAMPLE,
    holds: (text) => text.includes("PRIVATE KEY") || !isPublicPem(text),
  },
  {
    rule: "keystore",
    reason: "a keystore",
    path: /\.(?:p12|pfx|jks|jceks|bks|keystore|kdbx?|keytab|keychain(?:-db)?)$/i,
  },
  {
    rule: "credentials-file",
    reason: "a credentials file",
    path: either(
      /(?:^|\/)(?:\.?credentials|client_secrets?[^/]*|service[-_]?account[^/]*|[^/]*[-_]credentials)\.json$/,
      /(?:^|\/)(?:[._]netrc|\.pgpass|\.git-credentials|\.htpasswd|\.pypirc|\.vault-token|kubeconfig)$/,
      /(?:^|\/)(?:\.aws\/credentials|\.docker\/config\.json|\.kube\/config)$/,
    ),
    except: either(EXAMPLE, /(?:^|\/)(?:locales?|i18n)\//),
  },
  {
    rule: "credentials-file",
    reason: "a service account's key",
    path: /\.json$/i,
    except: EXAMPLE,
    holds: (text) => /"type"\s*:\s*"service_account"/.test(text) && /"private_key"\s*:/.test(text),
  },
  { rule: "terraform-state", reason: "Terraform state", path: /\.tfstate(?:\.backup)?$/i },
  {
    rule: "secrets-folder",
    reason: "data in a folder of secrets or sessions",
    path: /(?:^|\/)(?:\.?secrets|\.?sessions|\.ssh|\.gnupg)\//i,
    except: either(
      SOURCE_CODE,
      EXAMPLE,
      KEEPS_A_FOLDER,
      TEST_DATA,
      /\/(?:(?:package|tsconfig)\.json|Cargo\.toml|go\.mod|py\.typed)$/,
    ),
  },
  {
    rule: "agent-settings",
    reason: "local settings of an agent",
    path: either(
      /(?:^|\/)(?:\.claude\/settings\.local\.json|\.claude\.json|CLAUDE\.local\.md|\.aider\.[^/]*history[^/]*)$/,
      /(?:^|\/)(?:\.codex\/auth|\.gemini\/oauth_creds|\.opencode\/auth)\.json$/,
    ),
  },
  {
    // This one is made to be shared, unless it sets up somebody's credentials or machine.
    rule: "agent-settings",
    reason: "local settings of an agent",
    path: /(?:^|\/)\.claude\/settings\.json$/i,
    holds: (text) => /"(?:env|\w+Helper|aws\w+|additionalDirectories|mcpServers)"\s*:/.test(text),
  },
  { rule: "shell-history", reason: "a shell's history", path: /(?:^|\/)\.(?:bash|zsh|psql|mysql|python)_history$/ },
  {
    rule: "source-map",
    reason: "a source map, which can hold the original source and local paths",
    path: /\.map$/i,
    holds: (text) => /"(?:mappings|sources|sections)"\s*:/.test(text),
  },
];

/** `file` is relative, with forward slashes. `read` is called only where the name does not decide. */
export function dangerOf(file: string, read: () => string): Danger | undefined {
  const found = RULES.find(
    ({ path, except, holds }) => path.test(file) && !except?.test(file) && (holds?.(read()) ?? true),
  );
  return found && { rule: found.rule, reason: found.reason };
}
