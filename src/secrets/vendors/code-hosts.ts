import type { VendorRule } from "../rule.ts";
import { alnum, base64, digits, hex, lower, token, UUID, upper, urlsafe } from "./shapes.ts";

/** Routable tokens end in a version, a length and a checksum. */
const GITLAB = `${urlsafe(20, 300)}(?:\\.(?:${lower(2)}\\.)?${lower(9)})?`;

const APP_ID_AND_JWT = `${digits(1, 12)}_eyJ${urlsafe(10, 400)}\\.${urlsafe(20, 2000)}\\.${urlsafe(20, 700)}`;

export const CODE_HOSTS: VendorRule[] = [
  token("github-token", "GitHub personal access token", "ghp_", alnum(30, 251), "GITHUB_TOKEN"),
  token("github-fine-grained", "GitHub fine-grained token", "github_pat_", "\\w{60,244}", "GITHUB_TOKEN"),
  token("github-oauth-token", "GitHub OAuth token", "gho_", alnum(30, 251), "GITHUB_TOKEN"),
  token("github-app-token", "GitHub app token", "ghu_ ghs_", `(?:${APP_ID_AND_JWT}|${alnum(30, 251)})`, "GITHUB_TOKEN"),
  token("github-refresh-token", "GitHub refresh token", "ghr_", alnum(30, 251)),
  token("gitlab-token", "GitLab access token", "glpat-", GITLAB, "GITLAB_TOKEN"),
  token("gitlab-deploy-token", "GitLab deploy token", "gldt-", GITLAB),
  token("gitlab-runner-token", "GitLab runner token", "glrt- glrtr- GR1348941", GITLAB),
  token("gitlab-job-token", "GitLab job token", "glcbt-", GITLAB, "CI_JOB_TOKEN"),
  token("gitlab-trigger-token", "GitLab trigger token", "glptt-", GITLAB),
  token("gitlab-oauth-secret", "GitLab application secret", "gloas-", GITLAB),
  token("gitlab-agent-token", "GitLab agent token", "glagent-", GITLAB),
  token("gitlab-feed-token", "GitLab feed or mail token", "glft- glimt-", GITLAB),
  token("gitlab-scim-token", "GitLab SCIM token", "glsoat-", GITLAB),
  token("gitlab-flags-token", "GitLab feature flags token", "glffct-", GITLAB),
  token("bitbucket-app-password", "Bitbucket app password", "ATBB", alnum(28, 36), "BITBUCKET_APP_PASSWORD"),
  token("bitbucket-token", "Bitbucket Data Center token", "BBDC-", base64(40, 50), "BITBUCKET_TOKEN"),
  token("sourcegraph-token", "Sourcegraph token", "sgp_", `(?:${alnum(5, 16)}_)?${hex(40)}`, "SRC_ACCESS_TOKEN"),
  token("circleci-token", "CircleCI token", "CCIPAT_ CCIPRJ_", `${alnum(20, 24)}_${hex(40)}`, "CIRCLE_TOKEN"),
  token("buildkite-token", "Buildkite API token", "bkua_", alnum(40, 60), "BUILDKITE_API_TOKEN"),
  token("buildkite-agent-token", "Buildkite agent token", "bkct_ bkar_ bkaa_", "[\\w.-]{40,200}"),
  token("harness-token", "Harness token", "pat. sat.", `${urlsafe(22)}\\.${alnum(24)}\\.${alnum(20)}`),
  token("sonar-token", "SonarQube token", "squ_ sqp_ sqa_", hex(40), "SONAR_TOKEN"),
  token("octopus-key", "Octopus Deploy API key", "API-", upper(26, 34), "OCTOPUS_API_KEY"),
  token("snyk-token", "Snyk token", "snyk_uat. snyk_sat.", `${hex(8)}\\.[\\w.-]{40,800}`, "SNYK_TOKEN"),
  token("chromatic-token", "Chromatic project token", "chpt_", hex(15), "CHROMATIC_PROJECT_TOKEN"),
  token("wakatime-key", "WakaTime API key", "waka_", UUID, "WAKATIME_API_KEY"),
];
