import * as z from "zod/mini";

const PROFILES = ["minimal", "standard", "strict"] as const;

const ids = (description: string) => z.optional(z.array(z.string())).check(z.describe(description));

/** The `hooks` section of the settings. It is apart, and in zod/mini, because a hook must start fast. */
export const HookSettings = z.strictObject({
  profile: z.optional(z.enum(PROFILES)).check(z.describe("Which hooks are on; `standard` unless set.")),
  disabled: ids("Ids of hooks to turn off."),
  enabled: ids("Ids of hooks to turn on, whatever the profile."),
});
export type HookSettings = z.infer<typeof HookSettings>;
