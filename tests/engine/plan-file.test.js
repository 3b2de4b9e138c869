import { expect, test } from "vitest";
import { parseTaskList } from "../../src/engine/tasks/task-list.ts";

const plan = (validation) =>
  parseTaskList(
    "a.plan.md",
    `## Tasks\n- [ ] Add it\n## 5. **Validation**\n${validation}\n## Acceptance\n- [ ] It works\n`,
  );

test.each([
  ["a shell block", "```sh\n# types\nnpx tsc\n\n$ npm test\n```", ["npx tsc", "npm test"]],
  ["list items", "- `npm test` passes\n- Open `index.html`", ["npm test"]],
  ["subsections", "### Unit\n```\nmake a\n```\n### Lint\n```bash\nmake b\n```", ["make a", "make b"]],
  ["continued lines", "```sh\nmake \\\n  a &&\n  make b\n```", ["make a && make b"]],
  ["a block that changes folder", "```sh\ncd web\nmake a\n```\n- `make b`", ["cd web && make a", "make b"]],
  ["sample output and comments", "```json\n{}\n```\n<!--\n- `make old`\n-->", []],
])("a plan's checks are read from %s", (_, validation, checks) => {
  expect(plan(validation).checks).toEqual(checks);
});

test("acceptance criteria are not tasks, and a task added after them is", () => {
  const list = plan("");
  list.add([{ id: "T2", title: "Test it", priority: 3, details: "" }]);
  expect(list.tasks.map(({ title }) => title)).toEqual(["Add it", "Test it"]);
});
