import type { VendorRule } from "../rule.ts";
import { alnum, base64, digits, hex, lower, token, urlsafe } from "./shapes.ts";

const PLANETSCALE = `(?![a-z_.-]{20})[\\w.=-]{31,63}[\\w=-]`;

export const DATABASES: VendorRule[] = [
  token("planetscale-password", "PlanetScale password", "pscale_pw_", PLANETSCALE, "DATABASE_PASSWORD"),
  token("planetscale-token", "PlanetScale token", "pscale_tkn_ pscale_oauth_", PLANETSCALE, "PLANETSCALE_TOKEN"),
  token("supabase-token", "Supabase access token", "sbp_", `(?:v0_|oauth_)?${hex(40)}`, "SUPABASE_ACCESS_TOKEN"),
  token("supabase-secret-key", "Supabase secret key", "sb_secret_", urlsafe(28, 40), "SUPABASE_SECRET_KEY"),
  token("neon-key", "Neon API key", "napi_", lower(60, 68), "NEON_API_KEY"),
  token("neon-password", "Neon password", "npg_", alnum(12), "PGPASSWORD"),
  token("aiven-password", "Aiven password", "AVNS_", urlsafe(16, 24), "DATABASE_PASSWORD"),
  token("mongodb-atlas-secret", "MongoDB Atlas service secret", "mdb_sa_sk_", urlsafe(36, 48)),
  token("cockroachdb-key", "CockroachDB Cloud key", "CCDB1_", `${alnum(22)}_${alnum(40)}`, "COCKROACH_API_KEY"),
  token("astra-token", "Astra DB token", "AstraCS:", `${alnum(24)}:${hex(64)}`, "ASTRA_DB_APPLICATION_TOKEN"),
  token("databricks-token", "Databricks token", "dapi", `${hex(32)}(?:-\\d)?`, "DATABRICKS_TOKEN"),
  token("databricks-secret", "Databricks OAuth secret", "dose", hex(32), "DATABRICKS_CLIENT_SECRET"),
  token("xata-key", "Xata key", "xau_", alnum(30, 36), "XATA_API_KEY"),
  token("fauna-key", "Fauna key", "fnA", urlsafe(37), "FAUNA_SECRET"),
  token("confluent-secret", "Confluent API secret", "cflt", base64(60), "CONFLUENT_API_SECRET"),
  token("prefect-key", "Prefect key", "pnu_ pnb_", alnum(36), "PREFECT_API_KEY"),
  token("dbt-token", "dbt Cloud token", "dbtc_ dbtu_", urlsafe(40, 60), "DBT_CLOUD_TOKEN"),
  token("cloudinary-url", "Cloudinary API secret", "cloudinary://", `${digits(15)}:(?<secret>${urlsafe(27)})`),
];
