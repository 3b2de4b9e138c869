import path from "node:path";
import { fakeAgent } from "../../support/fake-agent.js";
import { sandbox } from "../../support/sandbox.js";

export const fixMessage = (round) => `fix: address santa-loop review findings (round ${round})`;

/** A full answer to a review prompt. It is also sent to the fake agent as text, so it uses nothing from outside. */
export function answerTo(prompt, issues = [], fields = {}) {
  const rubric = prompt.slice(prompt.indexOf("## Rubric"), prompt.indexOf("## The change"));
  const checks = [...rubric.matchAll(/^- `(.+?)`:/gm)].map(([, criterion]) => ({
    criterion,
    result: "PASS",
    detail: "",
  }));
  return { verdict: issues.length ? "FAIL" : "PASS", checks, critical_issues: issues, suggestions: [], ...fields };
}

/** `script` also gets `answer(issues, fields)`, and `honest()`, which fails a diff that adds the word BUG. */
export const agents = (world, script = ({ honest }) => honest(), data = undefined) =>
  fakeAgent(
    world,
    `(tools, data) => {
      const answer = (...rest) => (${answerTo})(tools.prompt, ...rest);
      const honest = () => answer(/^\\+.*BUG/m.test(tools.prompt) ? ["app.js:1: has a bug"] : []);
      return (${script})({ ...tools, answer, honest, model: tools.flag("--model") }, data);
    }`,
    data,
  );

/** Two reviewers that a script can tell apart by `model`. */
export const A_AND_B = ["--reviewer", "claude:a", "--reviewer", "claude:b"];

/** A repository whose first commit is on its remote. */
export function project({ remote = true, ...options } = {}) {
  const world = sandbox({ files: { "app.js": "start\n", "lib/other.js": "other\n" }, ...options });
  const origin = path.join(world.base, "origin.git");
  if (remote) {
    world.git("init", "--quiet", "--bare", origin);
    world.git("remote", "add", "origin", origin);
    if (options.commit !== false) world.git("push", "--quiet", "origin", "main");
  }
  return Object.assign(world, {
    santa: (...args) => world.pawl("santa", ...args),
    origin: (...args) => world.git("--git-dir", origin, ...args),
    subjects: () => world.git("log", "--format=%s").split("\n"),
    commit(message, files) {
      for (const [file, content] of Object.entries(files)) world.write(file, content);
      world.git("add", "--", ...Object.keys(files));
      world.git("commit", "--quiet", "--message", message);
    },
    hook: (name, script) => world.write(`.git/hooks/${name}`, `#!/bin/sh\n${script}\n`, { mode: 0o755 }),
  });
}
