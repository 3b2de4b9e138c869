import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { graphProblem } from "../../../src/engine/graph.ts";
import { nextTask } from "../../../src/engine/tasks/order.ts";
import { formatOf, parseTaskList } from "../../../src/engine/tasks/task-list.ts";

const task = (id, fields) => ({ id, title: id, priority: 3, status: "todo", ...fields });

function orderOf(tasks) {
  const order = [];
  for (let next = nextTask(tasks); next; next = nextTask(tasks)) {
    order.push(next.id);
    next.status = "done";
  }
  return order;
}

describe("order", () => {
  test("interrupted first, then priority, then id by its number", () => {
    const tasks = [
      task("T10"),
      task("T2"),
      task("T11", { priority: 1 }),
      task("T12", { priority: 5, status: "doing" }),
    ];
    expect(orderOf(tasks)).toEqual(["T12", "T11", "T2", "T10"]);
  });

  const dag = fc
    .array(fc.record({ priority: fc.integer({ min: 1, max: 5 }), picks: fc.array(fc.nat(), { maxLength: 3 }) }), {
      minLength: 2,
    })
    .map((nodes) =>
      nodes.map(({ priority, picks }, n) =>
        task(`T${n}`, { priority, depends_on: n ? picks.map((pick) => `T${pick % n}`) : [] }),
      ),
    )
    .chain((tasks) => fc.shuffledSubarray(tasks, { minLength: tasks.length }));

  test("in any acyclic list, every task comes once and after its dependencies", () => {
    fc.assert(
      fc.property(dag, (tasks) => {
        expect(graphProblem(tasks)).toBeUndefined();
        const order = orderOf(structuredClone(tasks));
        expect(order.toSorted()).toEqual(tasks.map(({ id }) => id).toSorted());
        for (const { id, depends_on } of tasks) {
          for (const dependency of depends_on) expect(order.indexOf(dependency)).toBeLessThan(order.indexOf(id));
        }
      }),
    );
  });

  test("an edge back to a dependent is always found as a cycle", () => {
    fc.assert(
      fc.property(dag, (original) => {
        const tasks = structuredClone(original);
        const late = tasks.find(({ depends_on }) => depends_on.length > 0);
        fc.pre(late !== undefined);
        tasks.find(({ id }) => id === late.depends_on[0]).depends_on.push(late.id);
        expect(graphProblem(tasks)).toContain("cycle");
      }),
    );
  });
});

describe.each(["to-do.json", "tasks.md"])("edits of %s", (file) => {
  const nasty = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.constantFrom('"status": "done"', "x\n- [x] y\n  check: `rm`", "```", "<!--"),
  );
  const proposals = fc.array(fc.record({ title: nasty.map((text) => `Do ${text}`), details: nasty }), {
    minLength: 1,
    maxLength: 6,
  });
  const marks = fc.array(fc.tuple(fc.nat(), fc.constantFrom("todo", "doing", "blocked", "done")));

  test("read back as they were made, whatever the text of the tasks", () => {
    fc.assert(
      fc.property(proposals, marks, (added, changes) => {
        const list = parseTaskList(file, formatOf(file).empty);
        list.add(added.map((proposal, n) => ({ ...proposal, id: `T${n}`, priority: 2 })));
        const expected = added.map((_, n) => ({ id: `T${n}`, status: "todo", priority: 2, check: undefined }));
        for (const [pick, status] of changes) {
          const chosen = expected[pick % expected.length];
          list.mark(chosen.id, status, status === "blocked" ? ["why"] : undefined);
          chosen.status = status;
        }
        const read = parseTaskList(file, list.text).tasks;
        expect(read.map(({ id, status, priority, check }) => ({ id, status, priority, check }))).toEqual(expected);
      }),
    );
  });
});

test("a change of status touches no other byte of a JSON file", () => {
  const text = (status) =>
    `{ // mine\r\n\t"big": 12345678901234567890,\r\n\t"tasks": [{"id":7,"title":"\\u00e9","status":"${status}"},]}`;
  const list = parseTaskList("to-do.json", text("todo"));
  list.mark("7", "doing");
  expect(list.text).toBe(text("doing"));
});

describe("a Markdown checklist", () => {
  const tasksOf = (...lines) => parseTaskList("plan.md", lines.join("\n")).tasks;

  test("gives ids, details, checks and dependencies", () => {
    const tasks = tasksOf(
      "1. [ ] Parent",
      "   More words.",
      "   - [X] Child",
      "* [] **API-7:** Named",
      "  - Check: `npm test`",
      "  - Check: that it looks right",
      "  - Depends on: T1, T2",
    );
    expect(tasks).toEqual([
      task("T1", { title: "Parent", details: "More words.", depends_on: ["T2"] }),
      task("T2", { title: "Child", status: "done" }),
      task("API-7", {
        title: "Named",
        check: "npm test",
        details: "- Check: that it looks right",
        depends_on: ["T1", "T2"],
      }),
    ]);
  });

  test("passes over examples, comments and links", () => {
    const tasks = tasksOf(
      "```md",
      "- [ ] Example",
      "```",
      "<!--",
      "- [ ] Hidden",
      "-->",
      "- [x](link)",
      "- [1] Footnote",
      "- [ ] Real",
    );
    expect(tasks.map(({ title }) => title)).toEqual(["Real"]);
  });

  test.each([
    [["- [x] Done", "```", "- [ ] Swallowed"], "plan.md:2"],
    [["- [x] Done", "- [?] Unsure"], "plan.md:2"],
  ])("refuses to guess when a task might be missed: %j", (lines, where) => {
    expect(() => tasksOf(...lines)).toThrow(where);
  });
});
