import type { VendorRule } from "../rule.ts";
import { alnum, base64, hex, marked, token, urlsafe } from "./shapes.ts";

export const OAUTH: VendorRule[] = [
  token("jwt", "JSON Web Token", "eyJ", `${urlsafe(10, 2000)}\\.ey${urlsafe(8, 8000)}\\.${urlsafe(20, 1400)}`),
  token("paseto", "PASETO local token", "v2.local. v3.local. v4.local.", urlsafe(60, 4000)),
  token("google-client-secret", "Google OAuth client secret", "GOCSPX-", urlsafe(24, 32), "GOOGLE_CLIENT_SECRET"),
  token("google-access-token", "Google access token", "ya29.", "[\\w.-]{40,2000}", "GOOGLE_ACCESS_TOKEN"),
  token("google-refresh-token", "Google refresh token", "1//0", urlsafe(40, 200), "GOOGLE_REFRESH_TOKEN"),
  marked("azure-client-secret", "Microsoft Entra client secret", ["[\\w~.-]{3,3}", "7Q~ 8Q~", "[\\w~.-]{31,34}"]),
  token("amazon-client-secret", "Login with Amazon secret", "amzn1.oa2-cs.v1.", hex(64), "LWA_CLIENT_SECRET"),
  token("amazon-oauth-token", "Login with Amazon token", "Atza| Atzr|", urlsafe(100, 2000)),
  token("meta-access-token", "Meta access token", "EAA", `[B-Za-z0-9](?![A-Za-z0-9]{0,400}AAAA)${alnum(90, 400)}`),
  token(
    "x-bearer-token",
    "X bearer token",
    "AAAAAAAAAAAAAAAAAAAAA",
    `[\\w%]{20,60}%3D${alnum(40, 60)}`,
    "X_BEARER_TOKEN",
  ),
  token(
    "linkedin-client-secret",
    "LinkedIn client secret",
    "WPL_AP1.",
    `${alnum(16)}\\.${base64(6)}`,
    "LINKEDIN_CLIENT_SECRET",
  ),
  token("adobe-client-secret", "Adobe client secret", "p8e-", urlsafe(32), "ADOBE_CLIENT_SECRET"),
  token("zoho-token", "Zoho OAuth token", "1000.", `${hex(32)}\\.${hex(32)}`, "ZOHO_REFRESH_TOKEN"),
  token("yandex-oauth-token", "Yandex OAuth token", "y0_", urlsafe(50, 70), "YANDEX_OAUTH_TOKEN"),
];
