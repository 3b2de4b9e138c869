import { z } from "zod";
import { COMMIT_FIELDS, RawCommit, readChecks } from "./checks.ts";
import { firstPage, type List, pageOf, readList } from "./graphql.ts";
import { Login, PullState, type Review, State } from "./item.ts";
import { type GitHub, queryRepository } from "./repository.ts";
import { pause } from "./request.ts";

const MERGEABILITY_WAITS_MS = [1000, 2000, 4000, 8000];

const REVIEWS: List<Review> = {
  field: "reviews",
  fields: "author { login } state body commit { oid } canPush: authorCanPushToRepository",
  node: z.object({
    author: Login,
    state: z.string(),
    body: z.string(),
    commit: z
      .object({ oid: z.string() })
      .nullable()
      .transform((commit) => commit?.oid ?? null),
    canPush: z.boolean(),
  }),
  most: 1000,
};

export const PULL_STATE_FIELDS = `__typename id number pullState: state draft: isDraft head: headRefOid
  branch: headRefName base: baseRefName mergeable mergeState: mergeStateStatus reviewDecision ${firstPage(REVIEWS)}
  commits(last: 1) { nodes { commit { ${COMMIT_FIELDS} } } }`;

export const RawPullState = PullState.omit({ state: true, checks: true, ci: true, review: true, partial: true }).extend(
  {
    __typename: z.literal("PullRequest"),
    pullState: State,
    reviewDecision: z.string().nullable(),
    reviews: pageOf(REVIEWS.node).nullable(),
    commits: z.object({ nodes: z.array(z.object({ commit: RawCommit })) }),
  },
);
type RawPullState = z.infer<typeof RawPullState>;

/** The state right now. GitHub works out mergeability once asked, so it is asked a few times; UNKNOWN may remain. */
export async function fetchPullState(github: GitHub, number: number): Promise<PullState> {
  const question = {
    parameters: "$number: Int!",
    fields: `pullRequest(number: $number) { ${PULL_STATE_FIELDS} }`,
    variables: { number },
  };
  for (let tries = 0; ; tries++) {
    const { pullRequest: raw } = await queryRepository(github, question, z.object({ pullRequest: RawPullState }));
    const settled = raw.pullState !== "OPEN" || ![raw.mergeable, raw.mergeState].includes("UNKNOWN");
    const wait = MERGEABILITY_WAITS_MS[tries];
    if (settled || !wait) return completePullState(github, raw);
    await pause(github, wait);
  }
}

export async function completePullState(github: GitHub, raw: RawPullState): Promise<PullState> {
  const head = raw.commits.nodes.find(({ commit }) => commit.oid === raw.head)?.commit;
  const { checks, ci, partial } = await readChecks(github, head);
  const unread: string[] = [];
  const reviews = await readList(github, { ...raw, partial: unread }, REVIEWS, raw.reviews);
  const review = unread.length > 0 ? "unknown" : reviewOf(reviews, raw);
  return PullState.parse({
    ...raw,
    state: raw.pullState,
    checks,
    ci,
    reviews,
    review,
    partial: [...partial, ...unread],
  });
}

/** GitHub's own decision is null where no rule asks for reviews, and may rest on an approval of older code. */
function reviewOf(reviews: Review[], { head, reviewDecision }: RawPullState): PullState["review"] {
  const opinions = reviews.filter(({ canPush, state }) => canPush && !["COMMENTED", "PENDING"].includes(state));
  const latest = [...new Map(opinions.map((review) => [review.author, review])).values()];
  if ([reviewDecision, ...latest.map(({ state }) => state)].includes("CHANGES_REQUESTED")) return "changes-requested";
  const approvals = latest.filter(({ state }) => state === "APPROVED");
  if (approvals.length === 0 || reviewDecision === "REVIEW_REQUIRED") return "none";
  return approvals.some(({ commit }) => commit === head) ? "approved" : "stale";
}
