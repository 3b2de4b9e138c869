import { createSlots } from "./schedule.ts";

/**
 * For git commands that add, remove or go through the repository's worktrees. Git takes no lock for these, and dies on
 * reading one that is half made. One lock for the process is enough, as only one run works in a project at a time.
 */
export const exclusively = createSlots(1)(0);
