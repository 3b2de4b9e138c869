// Credentials that their shape alone gives away, by the name a project would keep them under. See `fill` for shapes.
import { crc32 } from "node:zlib";

const BASE62 = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
const encoded = (text) => Buffer.from(text).toString("base64url");

/** GitHub and npm end a token with its checksum, which a scanner may rightly test. */
const checksummed = (prefix) => (fill) => {
  const body = fill("{alnum 30}");
  const digits = [5, 4, 3, 2, 1, 0].map((place) => BASE62[Math.floor(crc32(body) / 62 ** place) % 62]);
  return `${prefix}_${body}${digits.join("")}`;
};

function jwt(fill) {
  const claims = { iss: "supabase", ref: fill("{lower 20}"), role: "service_role", exp: 2_200_000_000 };
  return [encoded('{"alg":"HS256","typ":"JWT"}'), encoded(JSON.stringify(claims)), fill("{url 42}A")].join(".");
}

export const VENDORS = Object.entries({
  AWS_ACCESS_KEY_ID: "AKIA{base32 16}",
  GOOGLE_API_KEY: "AIzaSy{url 33}",
  GOOGLE_CLIENT_SECRET: "GOCSPX-{url 28}",
  GOOGLE_ACCESS_TOKEN: "ya29.a0{url 160}",
  AZURE_CLIENT_SECRET: "{alnum 3}8Q~{url 34}",
  ALIBABA_ACCESS_KEY: "LTAI5t{alnum 18}",
  DIGITALOCEAN_TOKEN: "dop_v1_{hex 64}",
  HEROKU_API_KEY: "HRKU-AA{url 58}",
  NETLIFY_AUTH_TOKEN: "nfp_{alnum 36}",
  TAILSCALE_AUTHKEY: "tskey-auth-k{alnum 10}CNTRL-{alnum 33}",
  VAULT_TOKEN: "hvs.CAESI{url 90}",
  TERRAFORM_TOKEN: "{alnum 14}.atlasv1.{alnum 67}",
  PULUMI_ACCESS_TOKEN: "pul-{hex 40}",
  DOPPLER_TOKEN: "dp.st.prd.{alnum 43}",
  GITHUB_TOKEN: checksummed("ghp"),
  GITHUB_OAUTH_TOKEN: checksummed("gho"),
  GITHUB_PAT: "github_pat_11{upper 7}0{alnum 12}_{alnum 59}",
  GITLAB_TOKEN: "glpat-{url 20}",
  GITLAB_TRIGGER: "glptt-{hex 40}",
  JIRA_API_TOKEN: "ATATT3xFfGF0{url 171}={digit 8}",
  CIRCLE_TOKEN: "CCIPAT_{alnum 22}_{hex 40}",
  BUILDKITE_TOKEN: "bkua_{hex 40}",
  SONAR_TOKEN: "squ_{hex 40}",
  NPM_TOKEN: checksummed("npm"),
  PYPI_TOKEN: "pypi-AgEIcHlwaS5vcmc{url 150}",
  RUBYGEMS_API_KEY: "rubygems_{hex 48}",
  NUGET_API_KEY: "oy2{lower 43}",
  DOCKERHUB_TOKEN: "dckr_pat_{url 27}",
  ARTIFACTORY_KEY: "AKCp8{alnum 68}",
  OPENAI_API_KEY: "sk-proj-{url 74}T3BlbkFJ{url 74}",
  ANTHROPIC_API_KEY: "sk-ant-api03-{url 93}AA",
  HF_TOKEN: "hf_{letter 34}",
  GROQ_API_KEY: "gsk_{alnum 20}WGdyb3FY{alnum 24}",
  REPLICATE_API_TOKEN: "r8_{alnum 37}",
  OPENROUTER_API_KEY: "sk-or-v1-{hex 64}",
  PERPLEXITY_API_KEY: "pplx-{alnum 48}",
  LANGSMITH_API_KEY: "lsv2_pt_{hex 32}_{hex 10}",
  STRIPE_SECRET_KEY: "sk_live_51{alnum 97}",
  STRIPE_RESTRICTED_KEY: "rk_live_51{alnum 97}",
  STRIPE_WEBHOOK_SECRET: "whsec_{alnum 32}",
  SQUARE_APP_SECRET: "sq0csp-{url 43}",
  BRAINTREE_TOKEN: ["access_token", "production", "{lower 16}", "{hex 32}"].join("$"),
  SHOPIFY_ACCESS_TOKEN: "shpat_{hex 32}",
  SLACK_BOT_TOKEN: "xoxb-{digit 13}-{digit 13}-{alnum 24}",
  SLACK_APP_TOKEN: "xapp-1-A0{upper 9}-{digit 13}-{hex 64}",
  SLACK_HOOK: "https://hooks.slack.com/services/T0{upper 9}/B0{upper 9}/{alnum 24}",
  DISCORD_HOOK: "https://discord.com/api/webhooks/1{digit 18}/{url 68}",
  DISCORD_BOT_TOKEN: (fill) => `${encoded(fill("11{digit 17}"))}${fill(".G{url 5}.{url 38}")}`,
  TELEGRAM_BOT_TOKEN: "7{digit 9}:AA{url 33}",
  SENDGRID_API_KEY: "SG.{url 22}.{url 43}",
  MAILGUN_API_KEY: "key-{hex 32}",
  MAILCHIMP_API_KEY: "{hex 32}-us14",
  BREVO_API_KEY: "xkeysib-{hex 64}-{alnum 16}",
  NEW_RELIC_API_KEY: "NRAK-{upper 27}",
  GRAFANA_TOKEN: "glsa_{alnum 32}_{hex 8}",
  SENTRY_AUTH_TOKEN: "sntryu_{hex 64}",
  DYNATRACE_TOKEN: "dt0c01.{base32 24}.{base32 64}",
  DATABRICKS_TOKEN: "dapi{hex 32}",
  PLANETSCALE_PASSWORD: "pscale_pw_{alnum 43}",
  SUPABASE_ACCESS_TOKEN: "sbp_{hex 40}",
  SUPABASE_SERVICE_ROLE: jwt,
  NOTION_TOKEN: "ntn_{digit 11}{alnum 35}",
  LINEAR_API_KEY: "lin_api_{alnum 40}",
  AIRTABLE_TOKEN: "pat{alnum 14}.{hex 64}",
  FIGMA_TOKEN: "figd_{url 40}",
  POSTMAN_API_KEY: "PMAK-{hex 24}-{hex 34}",
  HUBSPOT_TOKEN: "pat-na1-{uuid}",
}).map(([name, shape]) => ({ name, make: typeof shape === "string" ? (fill) => fill(shape) : shape }));
