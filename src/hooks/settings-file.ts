import * as z from "zod/mini";
import { HookSettings } from "../platform/hook-settings.ts";
import { parseJson } from "../platform/json.ts";
import { readText } from "../platform/text.ts";

const File = z.object({ hooks: z.optional(HookSettings) });

/** Only the `hooks` section is looked at, so that a mistake in another cannot change the guards. */
export const hookSettingsIn = (file: string): HookSettings => parseJson(file, readText(file).text, File).hooks ?? {};
