import { useGitHub } from "../../support/fake-github.js";
import { sandbox } from "../../support/sandbox.js";

/** A repository on the loopback GitHub, and a client for it that has only the world's variables and never sleeps. */
export async function connected() {
  const world = sandbox();
  const server = await useGitHub(world);
  const repository = server.addRepository("octo/widget");
  const unset = Object.fromEntries(Object.keys(process.env).map((name) => [name, undefined]));
  const waits = [];
  const client = { root: world.dir, env: { ...unset, ...world.env }, sleep: async (ms) => void waits.push(ms) };
  const { host, owner, name, url } = repository;
  return { world, server, repository, waits, client, github: { ...client, host, owner, name, url } };
}
