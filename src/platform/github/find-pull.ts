import { z } from "zod";
import { type GitHub, queryRepository } from "./repository.ts";

export const PullLink = z.object({ number: z.int(), url: z.string() });
export type PullLink = z.infer<typeof PullLink>;

const Found = z.object({
  id: z.string(),
  pullRequests: z.object({ nodes: z.array(PullLink.extend({ isCrossRepository: z.boolean() })) }),
});

/** The pull request from one of the repository's own branches, open or not, and the id needed to open one. */
export async function findPull(github: GitHub, branch: string): Promise<{ repositoryId: string; pull?: PullLink }> {
  const fields = "id pullRequests(headRefName: $branch, first: 100) { nodes { number url isCrossRepository } }";
  const found = await queryRepository(github, { parameters: "$branch: String!", fields, variables: { branch } }, Found);
  // Anyone can give a fork's branch the same name.
  const own = found.pullRequests.nodes.find(({ isCrossRepository }) => !isCrossRepository);
  return { repositoryId: found.id, pull: own && PullLink.parse(own) };
}
