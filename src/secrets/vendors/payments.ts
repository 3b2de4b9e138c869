import type { VendorRule } from "../rule.ts";
import { alnum, digits, hex, lower, token, UUID, urlsafe } from "./shapes.ts";

export const PAYMENTS: VendorRule[] = [
  token("stripe-secret-key", "Stripe-style live key", "sk_live_", alnum(20, 247), "STRIPE_SECRET_KEY"),
  token("stripe-restricted-key", "Stripe restricted key", "rk_live_", alnum(20, 247), "STRIPE_SECRET_KEY"),
  token("stripe-test-key", "Stripe-style test key", "sk_test_ rk_test_", alnum(20, 247), "STRIPE_SECRET_KEY"),
  token("square-token", "Square access token", "sq0atp-", urlsafe(22, 30), "SQUARE_ACCESS_TOKEN"),
  token("square-oauth-token", "Square OAuth token", "EAAA", urlsafe(60), "SQUARE_ACCESS_TOKEN"),
  token("square-secret", "Square application secret", "sq0csp- sq0csb-", urlsafe(40, 50)),
  token("braintree-token", "Braintree access token", "access_token$production$", `${lower(16)}\\$${hex(32)}`),
  token("flutterwave-key", "Flutterwave secret key", "FLWSECK- FLWSECK_TEST-", `${hex(32)}(?:-${lower(8, 16)})?-X`),
  token("plaid-token", "Plaid access token", "access-production- access-development-", UUID, "PLAID_ACCESS_TOKEN"),
  token("paddle-key", "Paddle API key", "pdl_live_apikey_ pdl_sdbx_apikey_", `${lower(26)}_${alnum(22)}_${alnum(3)}`),
  token(
    "mercado-pago-token",
    "Mercado Pago token",
    "APP_USR-",
    `${digits(10, 20)}-${digits(6)}-${hex(32)}-${digits(6, 12)}`,
  ),
  token("xendit-key", "Xendit secret key", "xnd_production_ xnd_development_", alnum(40, 80), "XENDIT_SECRET_KEY"),
  token("midtrans-key", "Midtrans server key", "Mid-server-", urlsafe(24), "MIDTRANS_SERVER_KEY"),
  token("polar-token", "Polar token", "polar_oat_ polar_pat_", urlsafe(40, 48), "POLAR_ACCESS_TOKEN"),
  token("shopify-token", "Shopify access token", "shpat_ shpca_ shppa_ shpua_", hex(32), "SHOPIFY_ACCESS_TOKEN"),
  token("shopify-secret", "Shopify app secret", "shpss_", hex(32), "SHOPIFY_API_SECRET"),
  token("woocommerce-secret", "WooCommerce consumer secret", "cs_", hex(40), "WC_CONSUMER_SECRET"),
  token("shippo-token", "Shippo token", "shippo_live_ shippo_test_", hex(40), "SHIPPO_API_KEY"),
  token("easypost-key", "EasyPost key", "EZAK EZTK", alnum(54), "EASYPOST_API_KEY"),
  token("duffel-token", "Duffel token", "duffel_live_ duffel_test_", urlsafe(43), "DUFFEL_ACCESS_TOKEN"),
];
