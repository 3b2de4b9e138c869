import { z } from "zod";

const Text = z.string().min(1);

export const LspServerSettings = z.strictObject({
  command: z.tuple([Text], z.string()).optional(),
  extensions: z.array(Text).optional(),
  rootMarkers: z.array(Text).optional(),
  env: z.record(Text, z.string()).optional(),
  initialization: z.record(Text, z.unknown()).optional(),
  priority: z.number().optional(),
  disabled: z.boolean().optional(),
});
