import { onTestFinished } from "vitest";
import { startGitHub } from "./github/server.js";

/** A loopback GitHub that lasts for one test. */
export async function useGitHub(world) {
  const github = await startGitHub(world);
  onTestFinished(github.close);
  return github;
}
