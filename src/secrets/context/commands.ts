import { type Idiom, idiom, STRING, WORD } from "./idiom-rule.ts";

// Programs that take a secret by position, on their input, or under a flag too short to say so.

/** The rest of a command, over continued lines, up to a flag. */
const UP_TO = String.raw`(?:[^\n|;&]|(?<=\\\r?)\n){0,300}?\s`;
const ECHOED = String.raw`echo (?:-n )?["']?([^\s"'|]{1,200})["']? ?\|`;

/** Each is a list of programs, and what comes just before the password somewhere in their arguments. */
const FLAGS = {
  "redis-cli|valkey-cli": "-a ",
  "sqlcmd|ipmitool|mosquitto_pub|mosquitto_sub|bcp |unzip |zip ": "-P ?",
  "ldapsearch|ldapadd|ldapmodify|ldapwhoami|ldapdelete": "-w ?",
  "sshpass|docker login|podman login|az login|registry login|oc login|cf login|cqlsh|cypher-shell|twine ": "-p ?",
  "7z |7za |unrar ": "-p",
  "openssl enc|openssl aes": "-k ",
  "signtool |xfreerdp ": "/p[ :]",
  "nuget push": "-k ",
  "ssh-keygen": "-[NP] ",
  "nmcli |mysqladmin ": "password ",
};

/** Each is a list of commands, and the arguments between them and the password. */
const POSITIONS = {
  "rabbitmqctl add_user |rabbitmqctl change_password ": String.raw`\S{1,60} `,
  "net user ": String.raw`[\w$%.-]{1,60} (?![/*])`,
  "mc alias set |mc config host add ": String.raw`(?:\S{1,200} ){3}`,
  "htpasswd ": String.raw`(?=[^\n]{0,20}-\w{0,4}b)(?:-\w{1,5} ){1,4}(?:[^\s|>]{1,100} ){1,2}`,
  "rootpw --plaintext ": "",
  "snmp-server community |rocommunity |rwcommunity ": "",
};

const password = (hints: string, source: string) => idiom("command-password", "anything", hints, source);

export const COMMANDS: Idiom[] = [
  ...Object.entries(FLAGS).map(([programs, flag]) =>
    password(programs, String.raw`(?<![\w-])[\w -]{2}${UP_TO}${flag}${WORD}`),
  ),
  ...Object.entries(POSITIONS).map(([commands, before]) => password(commands, `(?:${commands})${before}${WORD}`)),
  password("mysql|mariadb", String.raw`[a-z]{5,12}(?=\s|["'],)${UP_TO}["']?-p${WORD}`),
  password(
    "mongo",
    String.raw`mongo(?:sh|dump|restore|import|export)?(?=\s)(?<!(?:run|exec|-[a-z]{1,20}) (?:\S{1,100} ){0,6}mongo)${UP_TO}-p ?${WORD}`,
  ),
  password(
    "curl|http |lftp|smbclient",
    String.raw`\w{4,9}${UP_TO}(?:-[uUa] ?|--(?:proxy-)?user[ =]|--auth[ =])\\?["']?[^\s:,%"']{0,100}[:,%](?:["'](?=\w))?([^\s"'\x60\\]{1,200})`,
  ),
  password(" pass:", String.raw` pass:(?<=-pass\w{0,4} pass:)${WORD}`),
  password("sudo -S|kinit |passwd --stdin", String.raw`(?<=${ECHOED} ?)\w`),
  password("--password-stdin", String.raw`(?<=${ECHOED}[^\n|]{1,200})-`),
  password("chpasswd", String.raw`(?<=\w:([^\s"':]{1,100})["']? ?\| ?(?:sudo )?)chpasswd`),
  password(
    "ConvertTo-SecureString",
    String.raw`(?<=${STRING} ?\| ?)C|[\w-]{22} (?:-(?:String|AsPlainText|Force) ){0,3}${STRING}`,
  ),
  // The answers that debconf and expect give to a prompt.
  password(" password ", String.raw`(?<=/[\w-]{0,40}pass[\w-]{0,20}) password ${WORD}`),
  password('send "|send -- "', String.raw`(?<=assword[^\n]{0,10}\s{1,40})send (?:-- )?"([^"\\\n]{1,200})\\[rn]"`),
  // Any program that is given a user with `-u`. To MySQL, what follows `-p` and a space is a database.
  idiom(
    "command-password",
    "chosen",
    " -p | -P ",
    String.raw`(?<= (?:-[uU]|--user(?:name)?) \S{1,80})(?<!(?:mysql|mariadb)[^\n]{1,200}) -\w ${WORD}`,
  ),
  idiom(
    "command-password",
    "hardened",
    "/user:|/USER:",
    String.raw`(?<=(?:net use|NET USE) [^\n]{1,200})/\w{4}:\S{1,100} (?!/)${WORD}`,
  ),
  idiom(
    "command-password",
    "generated",
    "curl|vault login ",
    String.raw`curl${UP_TO}(?:-u ?|--user )["']?([\w-]{20,200}):(?![\w$])|vault login ([\w.-]{20,200})`,
  ),
];
