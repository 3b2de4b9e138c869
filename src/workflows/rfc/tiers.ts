import { z } from "zod";
import type { RfcStage } from "../../platform/settings.ts";

export const Tier = z.enum(["trivial", "small", "medium", "large"]);
export type Tier = z.infer<typeof Tier>;

const MEDIUM: RfcStage[] = ["research", "plan", "implement", "spec-review", "code-review", "fix"];

/** The agents that a unit goes through. The checks run after each one that writes. */
export const TIERS: Record<Tier, RfcStage[]> = {
  trivial: ["implement"],
  small: ["implement", "code-review"],
  medium: MEDIUM,
  large: [...MEDIUM, "final-review"],
};

export const PASSES = 3;
