import type { VendorRule } from "../rule.ts";
import { AI } from "./ai.ts";
import { CLOUD } from "./cloud.ts";
import { CODE_HOSTS } from "./code-hosts.ts";
import { DATABASES } from "./databases.ts";
import { MESSAGING } from "./messaging.ts";
import { MONITORING } from "./monitoring.ts";
import { OAUTH } from "./oauth.ts";
import { PAYMENTS } from "./payments.ts";
import { REGISTRIES } from "./registries.ts";
import { SAAS } from "./saas.ts";
import { WEBHOOKS } from "./webhooks.ts";

/** By the heading under which the reference lists them. */
export const VENDOR_GROUPS: Record<string, VendorRule[]> = {
  "Clouds and infrastructure": CLOUD,
  "Code hosts and CI": CODE_HOSTS,
  "Package registries": REGISTRIES,
  "AI providers": AI,
  "Payments and commerce": PAYMENTS,
  "Messaging and mail": MESSAGING,
  "Monitoring and analytics": MONITORING,
  "Databases and data platforms": DATABASES,
  SaaS: SAAS,
  Webhooks: WEBHOOKS,
  "JWT and OAuth": OAUTH,
};

export const VENDOR_RULES: VendorRule[] = Object.values(VENDOR_GROUPS).flat();
