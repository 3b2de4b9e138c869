import type { VendorRule } from "../rule.ts";
import { alnum, base64, digits, hex, lower, token, UUID, urlsafe, webhook } from "./shapes.ts";

export const WEBHOOKS: VendorRule[] = [
  token("webhook-secret", "Stripe or Svix signing secret", "whsec_", base64(24, 100), "WEBHOOK_SECRET"),
  webhook(
    "slack-webhook",
    "Slack webhook",
    "hooks.slack.com/",
    `[a-z]{8,9}/[\\w/]{16,64}/${alnum(16, 40)}`,
    "SLACK_WEBHOOK_URL",
  ),
  webhook(
    "discord-webhook",
    "Discord webhook",
    "discord.com/api/ discordapp.com/api/",
    `webhooks/\\d{17,20}/${urlsafe(60, 80)}`,
  ),
  webhook(
    "teams-webhook",
    "Microsoft Teams webhook",
    ".office.com/webhook",
    "(?:b2)?/[\\w@/-]{100,300}",
    "TEAMS_WEBHOOK_URL",
  ),
  webhook(
    "google-chat-webhook",
    "Google Chat webhook",
    "chat.googleapis.com/v1/",
    "[\\w/-]{16,50}\\?key=[\\w&=%-]{60,200}",
  ),
  webhook("zapier-webhook", "Zapier webhook", "hooks.zapier.com/hooks/catch/", `${digits(4, 10)}/${alnum(5, 10)}`),
  webhook("ifttt-webhook", "IFTTT webhook", "maker.ifttt.com/trigger/", `[\\w/-]{1,80}/with/key/${urlsafe(20, 50)}`),
  webhook("make-webhook", "Make webhook", ".make.com/", lower(32)),
  webhook(
    "feishu-webhook",
    "Feishu or Lark webhook",
    "feishu.cn/open-apis/ larksuite.com/open-apis/",
    `bot/v2/hook/${UUID}`,
  ),
  webhook("dingtalk-webhook", "DingTalk webhook", "dingtalk.com/robot/send?access_token=", hex(64)),
  webhook("wecom-webhook", "WeCom webhook", "weixin.qq.com/cgi-bin/webhook/send?key=", UUID),
  webhook("netlify-build-hook", "Netlify build hook", "api.netlify.com/build_hooks/", hex(24)),
  webhook(
    "vercel-deploy-hook",
    "Vercel deploy hook",
    "vercel.com/v1/integrations/deploy/",
    `prj_${alnum(28)}/${alnum(10)}`,
  ),
];
