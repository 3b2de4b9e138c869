import fc from "fast-check";
import { expect, test } from "vitest";
import { chooseNaming, highestIn, nameAt } from "../../../src/workflows/infinite/naming.ts";
import { waveSizes } from "../../../src/workflows/infinite/waves.ts";

const entry = (name) => ({ name: name.replace(/\/$/, ""), kind: name.endsWith("/") ? "folder" : "file" });

function next(names, spec = "", asked = undefined) {
  const naming = chooseNaming(asked, names.map(entry), spec);
  return nameAt(naming, highestIn(naming, names.map(entry)) + 1) + (naming.kind === "folder" ? "/" : "");
}

test.each([
  [[], "", "iteration-1/"],
  [["a9.md", "a10.md", "README.md"], "", "a11.md"],
  [["ui_v2_009.html"], "", "ui_v2_010.html"],
  [["take1.mp3"], "", "take2.mp3"],
  [["1-dawn.svg", "2-dusk.svg"], "", "3.svg"],
  [["icon1_64.png", "icon2_64.png"], "", "icon3_64.png"],
  [["app-1/", "app-2/", "notes-2024.txt"], "", "app-3/"],
  [["$(x)1.md"], "", "iteration-1/"],
  [[], "Save as `out/poem_[iteration_number].md`.", "poem_1.md"],
  [[], "Each goes in site-{nn}/ by itself.", "site-01/"],
  [[], "Use <i>italics</i>, and read rows[i] first.", "iteration-1/"],
  [[], "Show items[i].name, and save as card-{n}.html", "card-1.html"],
  [["x1.png", "x2.png", "card-07.html"], "card-{n}.html", "card-08.html"],
])("after %j with the spec %j comes %s", (names, spec, expected) => {
  expect(next(names, spec)).toBe(expected);
});

test.each(["../a{n}", "a/{n}.md", "-{n}", ".{n}", "plain.md", "{n}-{n}", "a;{n}"])("%s is no pattern", (asked) => {
  expect(() => next([], "", asked)).toThrow("cannot name the outputs");
});

test("whatever the series and its gaps, the next name continues it", () => {
  const series = fc.record({
    before: fc.constantFrom("", "ui_", "v2-take", "größe "),
    after: fc.constantFrom(".html", ".mp3", "_final.tar.gz", "/"),
    width: fc.integer({ min: 1, max: 4 }),
    numbers: fc.uniqueArray(fc.integer({ min: 2, max: 2000 }), { minLength: 1 }),
  });
  fc.assert(
    fc.property(series, ({ before, after, width, numbers }) => {
      const name = (number) => before + String(number).padStart(width, "0") + after;
      expect(next([...numbers, 1].map(name))).toBe(name(Math.max(...numbers) + 1));
    }),
  );
});

test("a count is made exactly, in full waves of five and then the rest", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 500 }), (count) => {
      const sizes = [...waveSizes(count)];
      expect(sizes.reduce((sum, size) => sum + size)).toBe(count);
      expect(sizes).toHaveLength(Math.ceil(count / 5));
      expect(Math.max(...sizes)).toBeLessThanOrEqual(5);
    }),
  );
});

test("endless waves grow from three to five", () => {
  const sizes = waveSizes("infinite");
  expect(Array.from({ length: 5 }, () => sizes.next().value)).toEqual([3, 4, 5, 5, 5]);
});
