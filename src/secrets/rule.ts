/** `critical` fails a gate. `warning` is for what looks like a credential but is often public or harmless. */
export type Severity = "critical" | "warning";

/** A secret that its shape alone gives away. */
export interface VendorRule {
  /** Stable, because settings and reports name it. */
  id: string;
  name: string;
  /** Literal text, in its exact case and the longer the better, one of which is in every match. */
  hints: string[];
  /**
   * Tried only where a hint stands, and only at the start of a word. The secret is the group named `secret`, else the
   * whole match. Every repetition has an upper bound, which keeps a scan linear.
   */
  pattern: RegExp;
  /** The most characters of a match that can come before the hint. Without it, the match starts at the hint. */
  lead?: number;
  severity?: Severity;
  /** The variable that usually holds it. */
  variable?: string;
}

/** A secret in a text. It holds the secret itself, so it must never be printed or stored: use `preview`. */
export interface Match {
  rule: string;
  severity: Severity;
  /** The stretch of the text to replace in order to remove the secret. */
  start: number;
  end: number;
  line: number;
  /** The secret. It is that stretch, unless it was `encoded`. */
  value: string;
  /** How it was hidden. With `base64`, the stretch is the whole encoded run. */
  encoded?: "base64" | "percent";
  /** The key or flag that it was given to, if any, else the rule's usual variable. */
  key?: string;
}

/** A match before its line is known. `value` is needed only where it is not the stretch itself. */
export type Candidate = Omit<Match, "line" | "value"> & { value?: string };
