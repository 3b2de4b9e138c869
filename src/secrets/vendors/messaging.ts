import type { VendorRule } from "../rule.ts";
import { alnum, digits, hex, lower, marked, token, upper, urlsafe, warning } from "./shapes.ts";

/** A Discord token opens with the id of its bot, a decimal number, in base64. */
const ENCODED_ID_STARTS = Array.from({ length: 90 }, (_, index) => btoa(`${10 + index}0`).slice(0, 3));

/** `AC` alone is all over source maps. */
const ACCOUNT_STARTS = [..."0123456789abcdef"].map((digit) => `AC${digit}`);

export const MESSAGING: VendorRule[] = [
  token("slack-bot-token", "Slack bot token", "xoxb-", `${digits(8, 14)}-${urlsafe(18, 80)}`, "SLACK_BOT_TOKEN"),
  token(
    "slack-user-token",
    "Slack user token",
    "xoxp- xoxa- xoxr- xoxs- xoxo- xoxc-",
    `${digits(1, 14)}-${urlsafe(20, 200)}`,
  ),
  token("slack-app-token", "Slack app token", "xapp-", `\\d-${upper(9, 12)}-${digits(10, 14)}-${alnum(32, 64)}`),
  token("slack-rotating-token", "Slack rotating token", "xoxe- xoxe.xoxb- xoxe.xoxp-", `\\d-${alnum(100, 250)}`),
  token("slack-cookie", "Slack session cookie", "xoxd-", "[A-Za-z0-9%+/=]{60,600}"),
  token(
    "discord-bot-token",
    "Discord bot token",
    ENCODED_ID_STARTS.join(" "),
    `${alnum(20, 25)}\\.${urlsafe(6, 7)}\\.${urlsafe(27, 40)}`,
  ),
  marked("telegram-bot-token", "Telegram bot token", [
    `(?:bot)?(?<secret>${digits(8, 12)}`,
    ":AA",
    `${urlsafe(32, 34)})`,
  ]),
  token("twilio-api-key", "Twilio API key", "SK", "[0-9a-f]{32}", "TWILIO_API_KEY"),
  warning(
    token("twilio-account", "Twilio account SID", ACCOUNT_STARTS.join(" "), "[0-9a-f]{31}", "TWILIO_ACCOUNT_SID"),
  ),
  token("sendgrid-key", "SendGrid key", "SG.", `${urlsafe(20, 24)}\\.${urlsafe(39, 50)}`, "SENDGRID_API_KEY"),
  token("mailgun-key", "Mailgun key", "key-", lower(32), "MAILGUN_API_KEY"),
  marked("mailchimp-key", "Mailchimp key", [hex(32), "-us", digits(1, 2)], "MAILCHIMP_API_KEY"),
  token("brevo-key", "Brevo key", "xkeysib- xsmtpsib-", `${hex(64)}-${alnum(16)}`, "BREVO_API_KEY"),
  token("resend-key", "Resend key", "re_", `${alnum(8)}_${alnum(24)}`, "RESEND_API_KEY"),
  token("mailersend-token", "MailerSend token", "mlsn.", hex(64), "MAILERSEND_API_KEY"),
  marked("firebase-server-key", "Firebase messaging server key", [`AAAA${urlsafe(7)}`, ":APA91b", urlsafe(130, 140)]),
  token("onesignal-key", "OneSignal key", "os_v2_app_ os_v2_org_", lower(90, 120), "ONESIGNAL_API_KEY"),
  token(
    "matrix-token",
    "Matrix access token",
    "syt_",
    `${alnum(2, 100)}_${alnum(20)}_${alnum(6)}`,
    "MATRIX_ACCESS_TOKEN",
  ),
];
