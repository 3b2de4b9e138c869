import { type Idiom, idiom, STRING } from "./idiom-rule.ts";

// Functions that take a secret by position. A hint leaves out a start as common as `create`, which would slow a scan.

const ARGUMENT = String.raw`\s{0,40}(?:\\?"[^"\n]{0,200}"|'[^'\n]{0,200}'|[\w$.[\]]{1,60})\s{0,3},\s{0,40}`;
/** A key is often given as bytes. */
const KEY = String.raw`(?:\[\]byte\(|Buffer\.from\()?${STRING}`;

/** Hints for each word as the end of a string that another argument follows. */
const closing = (words: string) => words.split(" ").flatMap((word) => [`${word}",`, `${word}',`]);

export const CALLS: Idiom[] = [
  idiom(
    "call-password",
    "anything",
    ".login(|.authenticate(|.auth(|ignIn|Credential(|Credentials(|Auth(|Authentication(|auth=(|auth = (|.basic(|.basic_auth(",
    String.raw`[.\w]{4,30} ?=? ?\((?:"", )?(?=\s{0,40}\\?["']|[\w.]{0,40}(?:[Uu]ser|USER|mail))${ARGUMENT}(?:Some\()?${STRING}`,
  ),
  // Whatever signs in or makes an account takes the password last.
  idiom(
    "call-password",
    "chosen",
    "login(|Login(|logIn(|loginAs(|gn_in(|gnIn(|auth(|Auth(|auth=[|auth = [|uthenticate(|Credential(|Credentials(|AndPassword(|set_password(|UserPassword(|" +
      "AuthenticationToken(|te_user(|superuser(|teUser(|Manager.CreateAsync(|pw_set(|X509Certificate2(",
    String.raw`[\w.]{4,20}(?:\(| ?= ?\[)(?:${ARGUMENT}){1,3}${STRING}\s{0,40}[)\]]`,
  ),
  idiom("call-password", "anything", "basic_auth ", `basic_auth ${ARGUMENT}${STRING}`),
  idiom(
    "call-password",
    "chosen",
    "connect(|Connect(|Connection(",
    String.raw`\w{7,10}\((?:${ARGUMENT}${ARGUMENT}${STRING}|["']\w{1,40}/([^\s"'@]{1,100})@)`,
  ),
  // In any call or tuple, what comes after a user whom everyone knows, or after a host and a user.
  idiom(
    "call-password",
    "chosen",
    closing("root admin sa postgres").join("|"),
    String.raw`(?<=["'])\w{2,8}["'], ?(?!.-)${STRING}`,
  ),
  idiom(
    "call-password",
    "chosen",
    [...closing("alhost 127.0.0.1"), '"smtp.', "'smtp."].join("|"),
    String.raw`["']?[\w.-]{6,80}["'], ?(?:\d{2,5}, ?)?${ARGUMENT}${STRING}`,
  ),
  // A password on its way to being hashed.
  idiom(
    "call-password",
    "hardened",
    "crypt.hash|crypt(|argon2.hash(|hashpw(|password_hash(|make_password(|hashPassword(|hash_password(|Hash::make(|omPassword(",
    String.raw`(?<![DdEe][en])[\w.:]{5,16}\(${KEY}`,
  ),
  idiom(
    "call-password",
    "anything",
    "getConnection(|mysqli(|mysqli_connect(|mysql_connect(|new PDO(|Sequelize(|DBI->connect(|FTP(|FTP_TLS(|ftp_login(|ldap_bind(|imap_open(",
    String.raw`[\w >-]{3,20}\(${ARGUMENT}${ARGUMENT}${STRING}`,
  ),
  idiom(
    "call-password",
    "anything",
    "jwt.sign(|jwt.verify(|jwt.encode(|jwt.decode(|JWT.encode(|createHmac(|createCipheriv(|createDecipheriv(|AES.encrypt(|AES.decrypt(|HmacSHA256(|hmac.New(|gnWith(",
    String.raw`[\w.]{6,16}\((?:${ARGUMENT}|\s{0,40}\{[^{}]{0,300}\},\s{0,40})${KEY}`,
  ),
  idiom(
    "call-password",
    "hardened",
    "Fernet(|SecretKeySpec(|cookieParser(|CookieStore(|hmac.new(|AES.new(|NewCipher(|HMAC256(|hmacShaKeyFor(|Serializer(|SignedString(",
    String.raw`[\w.]{6,13}\(${KEY}`,
  ),
  idiom(
    "call-password",
    "hardened",
    "WiFi.begin(|wlan.connect(|simple_bind_s(",
    String.raw`[\w.]{10,13}\(${ARGUMENT}${STRING}`,
  ),
  // Java takes passwords as arrays of characters.
  idiom(
    "call-password",
    "hardened",
    '".toCharArray()',
    String.raw`(?<=(?:load|init|store|getKey|Protection|PBEKeySpec)\((?:[^\n"]{1,100}, ?)?"([^"\n]{1,200}))"`,
  ),
  // A browser test that signs in.
  idiom(
    "call-password",
    "hardened",
    ".fill(|.type(|.send_keys(|.sendKeys(",
    String.raw`(?:(?<=[Pp]assword[^\n.]{0,12})\.\w{4,9}\(|\.\w{4}\(["'][^\n,]{0,40}[Pp]assword[^\n,]{0,12}, ?)${STRING}`,
  ),
  idiom("call-password", "hardened", ".auth(|:auth(", String.raw`.auth\(${STRING}\)`),
  // An id, then its secret.
  idiom(
    "secret",
    "generated",
    "Credentials(|CredentialsProvider(|NewStaticV4(|OAuthHandler(|set_access_token(|twilio(|twilio')(|twilio\")(",
    String.raw`[\w'")]{6,20}\(${ARGUMENT}${STRING}`,
  ),
  idiom(
    "secret",
    "generated",
    "Wallet(|ToAccount(|om_key(|accounts: [",
    String.raw`\w{6,9}(?:\(|: \[)\s{0,40}["']((?:0x)?[\da-f]{64})["']`,
  ),
  idiom(
    "api-key",
    "generated",
    "Client(|algoliasearch(|Api(|API(|SDK(|.init(|.initialize(",
    String.raw`[.\w]{3,13}\((?:${ARGUMENT})??(?=.{0,2}["'][^"'\n]{20})${STRING}`,
  ),
];
