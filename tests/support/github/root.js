import { itemNode, rollupNode } from "./items.js";
import { mergeBranch, openFromBranch } from "./pulls.js";
import { connection, refusal } from "./schema.js";

export const LOGIN = "octo";

const ownerNode = (login) => ({ __typename: login === LOGIN ? "User" : "Organization", id: login, login });

function found(value, what) {
  if (!value) throw refusal("NOT_FOUND", `Could not resolve to ${what}.`);
  return value;
}

function repositoryNode(repository) {
  const { owner, name, items } = repository;
  const list = (type) => (page) => {
    const { states, labels, orderBy, headRefName } = page;
    const chosen = items
      .filter((item) => item.type === type && (!states || states.includes(item.state)))
      .filter((item) => !headRefName || item.branch === headRefName)
      .filter((item) => !labels || labels.some((label) => item.labels.includes(label)));
    return connection(orderBy?.direction === "DESC" ? chosen.reverse() : chosen, page, itemNode);
  };
  const numbered = ({ number }) => itemNode(found(repository.item(number), `an item with the number ${number}`));
  return {
    id: `${owner}/${name}`,
    name,
    nameWithOwner: `${owner}/${name}`,
    owner: ownerNode(owner),
    url: repository.url,
    viewerPermission: "ADMIN",
    // `gh pr create` asks for these.
    hasIssuesEnabled: true,
    hasWikiEnabled: false,
    isPrivate: false,
    mergeCommitAllowed: true,
    rebaseMergeAllowed: true,
    squashMergeAllowed: repository.allowsSquash ?? true,
    defaultBranchRef() {
      const oid = repository.tip();
      return oid ? { name: "main", target: { __typename: "Commit", oid } } : null;
    },
    issues: list("Issue"),
    pullRequests: list("PullRequest"),
    issueOrPullRequest: numbered,
    pullRequest: numbered,
  };
}

/** The root fields of queries and mutations. Each mutation that arrives is logged, even one that is refused. */
export function rootOf(github) {
  const itemOf = (id) => {
    const items = [...github.repositories.values()].flatMap((repository) => repository.items);
    return found(
      items.find((item) => item.id === id),
      `a node with the id ${id}`,
    );
  };
  const change = (item, fields) => {
    const updatedAt = new Date(Date.parse(item.updatedAt) + 1000).toISOString().replace(".000", "");
    return itemNode(Object.assign(item, fields, { updatedAt }));
  };

  const mutations = {
    createRepository(input) {
      const name = `${input.ownerId || LOGIN}/${input.name}`;
      if (github.repositories.has(name)) throw refusal("UNPROCESSABLE", "Name already exists on this account");
      const repository = github.addRepository(name, { empty: true });
      github.created.push(input);
      github.onCreate(github.folder(name));
      return { repository: repositoryNode(repository) };
    },
    addComment({ subjectId, body }) {
      const item = itemOf(subjectId);
      if (item.locked) throw refusal("UNPROCESSABLE", "The conversation is locked.");
      const id = `${subjectId}/${github.mutations.length}`;
      const createdAt = change(item, {}).updatedAt;
      item.comments.push({ id, author: LOGIN, association: "OWNER", body, createdAt });
      return { commentEdge: { node: { id } } };
    },
    deleteIssueComment({ id }) {
      const item = itemOf(id.replace(/\/\d+$/, ""));
      change(item, { comments: item.comments.filter((comment) => comment.id !== id) });
      return {};
    },
    createPullRequest: (input) => ({ pullRequest: itemNode(openFromBranch(github, input)) }),
    closeIssue: ({ issueId }) => ({ issue: change(itemOf(issueId), { state: "CLOSED" }) }),
    // Like a repository with no branch rules, it merges whatever the checks and reviews say.
    mergePullRequest({ pullRequestId, expectedHeadOid }) {
      const pull = itemOf(pullRequestId);
      if (expectedHeadOid && expectedHeadOid !== pull.head) throw refusal("UNPROCESSABLE", "Head branch was modified.");
      if (pull.state !== "OPEN" || pull.draft || pull.mergeable !== "MERGEABLE") {
        throw refusal("UNPROCESSABLE", "Pull Request is not mergeable");
      }
      if (pull.repository) mergeBranch(github, pull);
      return { pullRequest: change(pull, { state: "MERGED" }) };
    },
  };
  const logged = Object.entries(mutations).map(([name, perform]) => [
    name,
    ({ input }) => {
      github.mutations.push({ name, ...input });
      return perform(input);
    },
  ]);

  return {
    viewer: ownerNode(LOGIN),
    repository: ({ owner, name }) =>
      repositoryNode(found(github.repositories.get(`${owner}/${name}`), `a Repository named ${owner}/${name}`)),
    node: ({ id }) =>
      id.startsWith("checks:") ? rollupNode(itemOf(id.slice("checks:".length))) : itemNode(itemOf(id)),
    ...Object.fromEntries(logged),
  };
}
