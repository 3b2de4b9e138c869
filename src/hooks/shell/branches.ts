import type { SyntaxNode } from "unbash";
import type { Scope } from "./scope.ts";

// A `cd` can fail. What runs only after its success is in the new folder, and all else may be in the old one.

interface Branch {
  node: SyntaxNode;
  after: "anything" | "success" | "failure";
}

export function branchesOf(node: SyntaxNode & { type: "AndOr" | "If" }): Branch[] {
  if (node.type === "AndOr") {
    return node.commands.map((command, at) => ({
      node: command,
      after: at === 0 ? "anything" : node.operators[at - 1] === "&&" ? "success" : "failure",
    }));
  }
  const test = node.clause.commands.at(-1)?.command;
  const negated = test?.type === "Pipeline" && test.prefixes.some(({ type }) => type === "Negation");
  const others = node.else ? [...node.elif, node.else] : node.elif;
  return [
    { node: node.clause, after: "anything" },
    { node: node.then, after: negated ? "failure" : "success" },
    ...others.map((other): Branch => ({ node: other, after: negated ? "success" : "failure" })),
  ];
}

/** `take` follows one branch, and says whether the shell leaves there, as with `exit`. */
export function takeBranches(scope: Scope, branches: Branch[], take: (node: SyntaxNode) => boolean): void {
  const before = scope.stranded;
  const isOld = (folder: string) => before.includes(folder);
  const aside = new Set<string>();
  const putBack = () => {
    scope.stranded = [...new Set([...scope.stranded, ...aside])];
    aside.clear();
  };
  for (const { node, after } of branches) {
    if (after === "success") {
      for (const folder of scope.stranded) if (!isOld(folder)) aside.add(folder);
      scope.stranded = scope.stranded.filter(isOld);
    } else putBack();
    if (take(node) && after === "failure") scope.stranded = scope.stranded.filter(isOld);
  }
  putBack();
}
