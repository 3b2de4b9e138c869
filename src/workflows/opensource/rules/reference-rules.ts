import type { Severity } from "../../../secrets/rule.ts";

/** Something in a text that points at a person or into a private network. */
export interface Spot {
  rule: string;
  category: "pii" | "internal";
  severity: Severity;
  start: number;
  end: number;
  /** What may stand there instead. For what is to be kept, such as a credit to an author, it is the text itself. */
  replacement: string;
}

/** Where a rule's trigger stands, with the nearby text of that line on each side of its first character. */
interface Site {
  file: string;
  at: number;
  before: string;
  after: string;
}

interface ReferenceRule {
  /** Starts with punctuation and has no groups, so that all triggers together make one quick pass. */
  trigger: RegExp;
  read(site: Site): Spot | undefined;
}

const RESERVED_DOMAIN =
  /(?:^|\.)(?:example(?:\.[a-z]{2,3}){0,2}|test|invalid|localhost|(?:your|my|some)[\w-]{0,20}\.(?:com|org|tld)|(?:domain|email|company|host|server|test|foo|bar)\.(?:com|org|tld))$/i;
const FILE_ENDING =
  /\.(?:png|jpe?g|gif|svg|webp|avif|ico|[cm]?[jt]sx?|json|css|html?|md|txt|ya?ml|service|timer|tgz|patch)$/i;
const ROLE =
  /^(?:git|hg|info|hello|hi|contact|support|help|sales|secur(?:e|ity)|opencode|privacy|legal|abuse|admin|team|dev|devs|developers|oss|open-?source|conduct|coc|press|billing|feedback|bugs|office|maintainers?|(?:post|web|host)master|notifications?|actions?|user(?:name)?|name|you|your[\w.-]*|someone|example|test|foo)$|no-?reply|do-?not-?reply/i;
const LIST_DOMAIN = /noreply|^(?:lists?|groups)\.|^(?:googlegroups|openssh)\.com$/i;
const MAILBOX_PROVIDER =
  /^(?:gmail|googlemail|yahoo|ymail|hotmail|outlook|live|msn|icloud|me|mac|aol|proton(?:mail)?|pm|gmx|web|mail|yandex|fastmail|zoho|hey|qq|163|126|naver)(?:\.[a-z]{2,3}){1,2}$/i;
const CREDITS_FILE =
  /(?:^|\/)(?:(?:licen[cs]e|copying|notice|authors|contributors|credits|third[-_]?party)[^/]*$|(?:node_modules|vendor|third[-_]?party|licenses)\/)/i;
const CREDIT_LINE = /copyright|\(c\)|©|@license/i;
const SSH_COMMAND = /\b(?:ssh|scp|sftp|rsync|mosh|ssh-copy-id)(?:\s|:\/\/)/;
const CODE_HOST =
  /(?:^|\.)(?:github\.com|gitlab\.com|bitbucket\.org|codeberg\.org|sr\.ht|dev\.azure\.com|heroku\.com)$/i;

/** `name@host`: a login after an ssh command, else an e-mail address. */
function readAtSign({ file, at, before, after }: Site): Spot | undefined {
  const host = /^@((?:[a-z0-9][a-z0-9-]{0,62}\.){0,8}[a-z0-9][a-z0-9-]{0,62})(?![\w(])/i.exec(after)?.[1];
  if (!host || RESERVED_DOMAIN.test(host)) return undefined;
  const name = trailing(before, /[\w.+-]/).replace(/^[.+-]+/, "");
  const lead = before.slice(0, -name.length);
  const escaped = lead.endsWith("\\") && /^[nrt]./.test(name) ? 1 : 0;
  const stretch = { start: at - name.length + escaped, end: at + 1 + host.length, replacement: "user@example.com" };
  const isDomain = /\.[a-z]{2,24}$/.test(host.toLowerCase()) && !FILE_ENDING.test(host);

  if (SSH_COMMAND.test(lead) && !/-C\s*["']?$|\w:$/.test(lead)) {
    const isHost = isDomain || /^\d+(?:\.\d+){3}$/.test(host) || /^[a-z][\w]*[-\d][\w-]*$/i.test(host);
    if (!isHost || CODE_HOST.test(host) || UNROUTED.test(host) || /^(?:remote|your|my|host|server)/.test(host)) return;
    return { rule: "ssh-target", category: "internal", severity: "critical", ...stretch };
  }
  // In a URL, what comes before the sign is a login or a password, and those are the secret scanner's.
  if (!isDomain || /:\/\/[^\s/"']*$/.test(lead) || ROLE.test(name) || LIST_DOMAIN.test(host)) return undefined;
  if (/^(?:self|this|np|torch)\./.test(host) || /\.[a-z]+[A-Z]\w*$/.test(host)) return undefined;
  if (CREDITS_FILE.test(file) || CREDIT_LINE.test(lead)) {
    const replacement = `${name.slice(escaped)}@${host}`;
    return { rule: "credited-email", category: "pii", severity: "warning", ...stretch, replacement };
  }
  return MAILBOX_PROVIDER.test(host)
    ? { rule: "personal-email", category: "pii", severity: "critical", ...stretch }
    : { rule: "work-email", category: "pii", severity: "warning", ...stretch };
}

const NOBODY =
  /^(?:user(?:_?name)?\d?|name|you|your[\w-]*|me|my[\w-]*|someone|example|foo|bar|test|demo|shared|public|default|all|guest|runner(?:admin)?|node|app(?:user)?|ubuntu|ec2-user|vscode|vagrant|jovyan|linuxbrew|circleci|travis|jenkins|git|nonroot|web_user|x+)$/i;

function readHome({ at, before, after }: Site): Spot | undefined {
  const [, folder, name] =
    /^([\\/](?:home|Users)[\\/]{1,4})([\p{L}\d_](?:[\p{L}\d_.-]{0,40}[\p{L}\d_])?)/u.exec(after) ?? [];
  if (!folder || !name || NOBODY.test(name) || /\.(?:html?|php|[jt]sx?|css|png|svg|md|vue)$/.test(name)) return;
  // Only at the root of a disk: `./home/page` is an import, and `site.org/home/about` a link.
  if (!/(?:^|[\s"'`=:(,;[<>|]|\b[A-Za-z]:\\*|:\/\/\/?|\/mnt\/[a-z]|\s\/[a-z]|\\[nt]|\s-[A-Za-z]|:-)$/.test(before))
    return;
  if (/(?:\b(?:href|to|action|route|url)\s*[=:]|\b(?:get|post|route|navigate|redirect|fetch)\()\s*["'`]$/i.test(before))
    return undefined;
  // A name on Windows may be two words.
  const surname = folder.includes("Users")
    ? /^ \p{Lu}\p{L}+(?=[\\/])/u.exec(after.slice((folder + name).length))
    : null;
  const end = at + folder.length + name.length + (surname?.[0].length ?? 0);
  return {
    rule: "home-path",
    category: "internal",
    severity: "critical",
    start: at,
    end,
    replacement: `${folder}user`,
  };
}

const PRIVATE = /^(?:10\.|192\.168\.|172\.(?:1[6-9]|2\d|3[01])\.|100\.(?:6[4-9]|[7-9]\d|1[01]\d|12[0-7])\.)/;
const UNROUTED = /^(?:127\.|192\.0\.2\.|198\.51\.100\.|203\.0\.113\.)/;
/** Routers, Docker and emulators use these everywhere, so they say little about one network. */
const WELL_KNOWN = /^(?:192\.168\.[01]\.1|10\.0\.0\.1|10\.0\.2\.2|172\.17\.0\.1)$/;
const VERSION_LEAD =
  /(?:version|\bver\b|\brelease|\bbuild|\brev\b|firmware|\bsdk|section|clause|§|\boid)[\w]{0,9}[\s"':=>(.]{0,6}$|\S[=~><!]=$|[~^]$|~> $|^#+ \[?$|[a-z]\/$/i;
/** Compose refuses such an address outside the subnet that the file declares. */
const COMPOSE_NETWORK = /\b(?:ipv4_address|gateway):\s*["']?$/;
const LOCK_OR_DRAWING = /(?:\.lock|[.-]lock\.(?:json|yaml)|\.sum|\.svg|\.csproj)$/;

function readAddress({ file, at, before, after }: Site): Spot | undefined {
  const [first, rest] = [trailing(before, /[\w.]/), /^(?:\.(?:0|[1-9]\d{0,2})){3}(?!\w|\.\w|-[a-z])/i.exec(after)?.[0]];
  const address = first + rest;
  if (!rest || !/^\d+$/.test(first) || !PRIVATE.test(address) || address.split(".").some((part) => Number(part) > 255))
    return undefined;
  const lead = before.slice(0, -first.length);
  const isRange = /\.(?:0|255\.255)$/.test(address);
  const isVersion = VERSION_LEAD.test(lead) || /[a-z]-$/i.test(lead) || /\bES\d*\b|ecma|\bspec\b/i.test(lead);
  const isDrawing = /["'][Mm] ?-?[\d.][\d\s.,a-zA-Z-]*$|\d[a-zA-Z][\d\s.,-]{8,}$/.test(lead);
  if (isRange || (!lead.endsWith("//") && (isVersion || isDrawing || LOCK_OR_DRAWING.test(file)))) return undefined;
  const isPinned = COMPOSE_NETWORK.test(lead) && /compose[^/]*\.ya?ml$/.test(file);
  return {
    rule: "private-address",
    category: "internal",
    severity: isPinned || WELL_KNOWN.test(address) ? "warning" : "critical",
    start: at - first.length,
    end: at + rest.length,
    replacement: isPinned ? address : address.replace(/.*\./, "192.0.2."),
  };
}

function readPrivateHost({ file, at, before, after }: Site): Spot | undefined {
  const name = trailing(before, /[a-z0-9.-]/);
  const lead = before.slice(0, before.length - name.length);
  // The password before the sign may end in anything, or be a look-up by now.
  const inUrl = /(?::\/\/|[^\s(]@)$/.test(lead);
  // Elsewhere `a.b.internal` is as likely a property or a package.
  const asValue = /(?:host|server|addr|endpoint|domain|proxy)\w*["']?\s*[:=]\s*["']?$/i.test(lead);
  const hasPort = /^\.\w+:\d{2,5}\b/.test(after);
  const isText = /["']$/.test(lead) || !/\.(?:[cm]?[jt]sx?|py|go|rb|rs|java|kt|cs)$/.test(file);
  if (!/^[a-z0-9]/.test(name) || /(?:^|\.)(?:docker|containers|google|example|your[\w-]*)$/.test(name))
    return undefined;
  if (!inUrl && !((asValue || hasPort) && isText)) return undefined;
  const [start, end] = [at - name.length, at + (/^\.\w+/.exec(after)?.[0].length ?? 0)];
  return {
    rule: "private-host",
    category: "internal",
    severity: "critical",
    start,
    end,
    replacement: "host.example.com",
  };
}

/** The files that every machine has, and that every guide names. */
const USUAL_SSH_FILE =
  /^\/\.ssh\/(?:config|known_hosts|authorized_keys|id_(?:rsa|dsa|ecdsa|ed25519)|.*\.pub|(?:your|my).*)$/;

function readSecretPath({ at, before, after }: Site): Spot | undefined {
  const rest = /^\/\.\w+\/[\w./-]*\w/.exec(after)?.[0];
  const home = /(?:~|\$HOME|\$\{HOME\}|\/root|\/(?:home|Users)\/[\w.-]+|(?<![\w./])\.)$/.exec(before)?.[0];
  if (!rest || !home || USUAL_SSH_FILE.test(rest)) return undefined;
  const stretch = { start: at - home.length, end: at + rest.length, replacement: "/path/to/secret-file" };
  return { rule: "secret-file-path", category: "internal", severity: "critical", ...stretch };
}

function readSocialSecurity({ at, before }: Site): Spot | undefined {
  if (!/(?:ssn|social.?security).{0,30}\b(?!000|666|9|123)\d{3}$/i.test(before)) return undefined;
  const stretch = { start: at - 3, end: at + 8, replacement: "000-00-0000" };
  return { rule: "social-security-number", category: "pii", severity: "critical", ...stretch };
}

/** The run of `allowed` characters that a text ends with. */
function trailing(text: string, allowed: RegExp): string {
  let start = text.length;
  while (start > 0 && allowed.test(text.charAt(start - 1))) start--;
  return text.slice(start);
}

export const REFERENCE_RULES: ReferenceRule[] = [
  { trigger: /@[A-Za-z0-9][\w.-]{2}(?<=\w@...)/, read: readAtSign },
  { trigger: /\/home\/|\/Users\/|\\Users\\/, read: readHome },
  { trigger: /\.\d\d?\d?\.\d\d?\d?\.\d(?<=\b(?:100?|172|192)\.\d+\.\d+\.\d)/, read: readAddress },
  { trigger: /\.(?:internal|intranet|corp|lan)(?![\w-]|\.\w)/, read: readPrivateHost },
  { trigger: /\/\.(?:ssh|secrets?)\//, read: readSecretPath },
  { trigger: /-\d\d-\d{4}\b/, read: readSocialSecurity },
];
