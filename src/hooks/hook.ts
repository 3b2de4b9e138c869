import type { Check, Context, EventName, HookEvent } from "./event.ts";

export interface Hook {
  /** Stable, because settings and variables name it. */
  id: string;
  on: EventName[];
  /** The first profile that has it. An `opt-in` hook is in none, and is turned on by name. */
  from: Context["profile"] | "opt-in";
  /** A safety hook also runs inside Pawl's own agent calls, and speaks up when it cannot judge. */
  safety?: boolean;
  summary: string;
  /** A quick test that spares loading the check. */
  wants?(event: HookEvent): boolean;
  load(): Promise<{ check: Check }>;
}

interface Row<Name extends EventName> extends Pick<Hook, "from" | "safety" | "summary"> {
  on: Name[];
  wants?(event: HookEvent<Name>): boolean;
  load(): Promise<{ check: Check<NoInfer<Name>> }>;
}

/** Checks that a row's parts agree about its events. The dispatcher gives a hook no others. */
export const hook = <Name extends EventName>(id: string, row: Row<Name>): Hook => ({ id, ...row }) as unknown as Hook;
