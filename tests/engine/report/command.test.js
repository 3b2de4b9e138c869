import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { domOf } from "../../support/chromium.js";
import { loopProject, task } from "../../support/loop-project.js";

const HOSTILE = `"'></dd></title></svg></style><script>document.body.dataset.ran=1</script><img src=x onerror="document.body.dataset.ran=1">`;

test("in Chromium, hostile text from tasks, agents and checks stays text, even without the policy", async () => {
  const world = loopProject({
    tasks: [task("<u>T1", { title: HOSTILE, check: "cat said.txt; false" }), task("T2", { depends_on: ["<u>T1"] })],
    script: ({ write }, text) => {
      write("said.txt", `check said ${text}`);
      return { task_id: "<u>T1", status: "done", summary: `agent said ${text}` };
    },
    data: HOSTILE,
  });
  await world.loop("--attempts", "1");
  const { file } = (await world.pawl("report", "--json")).json;
  const page = fs.readFileSync(file, "utf8");
  expect(page).toMatch(/<meta http-equiv="Content-Security-Policy" content="default-src &#39;none&#39;;/);

  // The added script shows that one which got through would have run, and asks the browser what it built.
  const probe = `<script>document.body.dataset.found = document.querySelectorAll("main script, img, u, [onerror]").length</script>`;
  const bare = path.join(world.base, "bare.html");
  fs.writeFileSync(bare, page.replace(/<meta http-equiv[^>]*>/, "") + probe);
  const dom = await domOf(world, bare);
  expect(dom).toContain('<body data-found="0">');
  const asText = HOSTILE.replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  for (const source of ["agent", "check"]) expect(dom).toContain(`${source} said ${asText}`);
});

test("status --watch follows a run to its end, and a report never replaces another file", async () => {
  const world = loopProject({ tasks: [task("T1"), task("T2", { depends_on: ["T1"] })] });
  await world.loop("--detach");
  const { json, stderr } = await world.pawl("status", "--watch", "--json");
  expect(json).toMatchObject({
    status: "passed",
    board: [
      { id: "T1", state: "done" },
      { id: "T2", state: "done", deps: ["T1"] },
    ],
  });
  expect(stderr.match(/✓ done {2}T\d/g)).toEqual(["✓ done  T1", "✓ done  T2"]);
  expect((await world.pawl("status")).stdout).toMatch(/2 done\nAgent runs: 2 of \d+/);

  const outs = ["run.html", "run.html", "README.md", "missing/run.html"];
  const codes = [];
  for (const out of outs) codes.push((await world.pawl("report", "--out", out)).code);
  expect([codes, world.read("README.md")]).toEqual([[0, 0, 2, 2], "# Sample\n"]);
});
