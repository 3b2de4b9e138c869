import type { VendorRule } from "../rule.ts";
import { alnum, base64, digits, hex, lower, marked, token, UUID, upper, urlsafe } from "./shapes.ts";

export const MONITORING: VendorRule[] = [
  token("sentry-user-token", "Sentry user token", "sntryu_ sntrya_ sntryi_", hex(64), "SENTRY_AUTH_TOKEN"),
  token(
    "sentry-org-token",
    "Sentry organization token",
    "sntrys_",
    `${base64(40, 400)}_${base64(43)}`,
    "SENTRY_AUTH_TOKEN",
  ),
  token("grafana-token", "Grafana service account token", "glsa_", `${alnum(32)}_${hex(8)}`, "GRAFANA_TOKEN"),
  token("grafana-cloud-token", "Grafana Cloud token", "glc_", base64(32, 400), "GRAFANA_CLOUD_TOKEN"),
  token("grafana-api-key", "Grafana API key", "eyJrIjoi", base64(50, 400), "GRAFANA_API_KEY"),
  token("new-relic-user-key", "New Relic user key", "NRAK-", upper(27), "NEW_RELIC_API_KEY"),
  token("new-relic-rest-key", "New Relic REST or admin key", "NRRA- NRAA-", hex(27, 42)),
  token("new-relic-insights-key", "New Relic Insights key", "NRII- NRIQ-", urlsafe(25, 36)),
  marked("new-relic-license-key", "New Relic license key", [alnum(36), "NRAL", ""], "NEW_RELIC_LICENSE_KEY"),
  token(
    "dynatrace-token",
    "Dynatrace token",
    "dt0c dt0s",
    `${digits(2)}\\.${alnum(8, 24)}\\.${alnum(64)}`,
    "DT_API_TOKEN",
  ),
  token("honeycomb-key", "Honeycomb ingest key", "hcaik_ hcbik_ hcxik_", lower(58), "HONEYCOMB_API_KEY"),
  token("axiom-token", "Axiom token", "xaat- xapt-", UUID, "AXIOM_TOKEN"),
  token("posthog-key", "PostHog personal key", "phx_ phs_", alnum(40, 52), "POSTHOG_PERSONAL_API_KEY"),
  token("logfire-token", "Logfire token", "pylf_v", `\\d_[a-z]{2,8}_${alnum(40, 48)}`, "LOGFIRE_TOKEN"),
  token("rootly-key", "Rootly key", "rootly_", hex(64), "ROOTLY_API_KEY"),
  token(
    "mapbox-secret-token",
    "Mapbox secret token",
    "sk.eyJ",
    `${urlsafe(30, 400)}\\.${urlsafe(22)}`,
    "MAPBOX_SECRET_TOKEN",
  ),
];
