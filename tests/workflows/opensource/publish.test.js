import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { useGitHub } from "../../support/fake-github.js";
import { privateProject, TOKEN } from "./private-project.js";

async function staged(...flags) {
  const world = privateProject();
  const github = await useGitHub(world);
  const { json } = await world.opensource("fork", ".", "--json", ...flags);
  const publish = (...more) => world.opensource("publish", "my project", "--json", ...more);
  return { world, github, publish, commit: json.commit };
}

test("after a yes, and only then, the real gh creates a public repository with the verified commit", async () => {
  const description = "--private $(id) 'quoted'";
  const { world, github, publish, commit } = await staged("--description", description);
  expect(await publish()).toMatchObject({ code: 2, json: { next: expect.stringContaining("--yes") } });
  expect(github.created).toEqual([]);

  const { code, json } = await publish("--yes");
  expect(code, json.summary).toBe(0);
  expect(json).toMatchObject({ repository: "octo/widget", commit });
  expect(github.created).toMatchObject([{ name: "widget", visibility: "PUBLIC", description }]);
  expect(github.git("octo/widget", "show-ref")).toBe(`${commit} refs/heads/main`);

  expect(await world.opensource("package", "my project")).toMatchObject({ code: 2 });
  expect(await publish("--yes")).toMatchObject({ code: 0 });
  expect(github.created).toHaveLength(1);
});

test("edits, other refs and a leak that only the commit holds all stop it", async () => {
  const { world, github, publish } = await staged();
  const refusal = (words) => ({ code: 1, json: { summary: expect.stringContaining(words) } });
  world.stageGit("tag", "v1");
  expect(await publish("--yes")).toMatchObject(refusal("refs/tags/v1"));
  world.stageGit("tag", "--delete", "v1");

  world.write(world.staged("src/app.js"), `// ${TOKEN}\n`);
  expect(await publish("--yes")).toMatchObject(refusal("src/app.js"));

  world.stageGit("commit", "--all", "--amend", "--no-edit");
  world.stageGit("update-index", "--assume-unchanged", "src/app.js");
  world.write(world.staged("src/app.js"), "");
  const { code, json } = await publish("--yes");
  expect(code).toBe(1);
  expect(json.findings).toContainEqual(expect.objectContaining({ file: "src/app.js", category: "secrets" }));
  expect(github.created).toEqual([]);
});

test("a push that failed is finished by running it again", async () => {
  const { github, publish, commit } = await staged("--owner", "team");
  const hook = path.join(github.folder("team/widget"), "hooks", "pre-receive");
  github.onCreate = () => fs.writeFileSync(hook, "#!/bin/sh\nexit 1\n", { mode: 0o755 });
  expect(await publish("--yes")).toMatchObject({ code: 3 });
  fs.rmSync(hook);
  expect(await publish("--yes")).toMatchObject({ code: 0 });
  expect(github.git("team/widget", "rev-parse", "main")).toBe(commit);
});
