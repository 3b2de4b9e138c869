// The scripted Claude that the user talks to. It takes the steps that each skill gives.
import { GUARDED, rewrite } from "./agents.js";
import { aside, command, output } from "./screen.js";

/** Runs Pawl by the path that Claude Code filled into the skill, and shows what the Bash tool returned. */
function pawlOf({ prompt }) {
  const [program] = /node "[^"]+pawl\.cjs"/.exec(prompt);
  function* pawl(args) {
    command(`pawl ${args}`);
    const result = yield { shell: `${program} ${args}` };
    output(result);
    return result;
  }
  function* wait() {
    let result;
    do result = yield* pawl("wait --timeout 100s");
    while (/^Run .*: running;/m.test(result));
    return result;
  }
  return { pawl, wait };
}

export function* taskLoop(request) {
  const { pawl, wait } = pawlOf(request);
  yield* pawl("loop to-do.json --check 'npm test' --protect 'tests/**' --detach");
  yield* wait();
  yield* pawl("logs");
  yield { text: "The loop has ended." };
}

export function* santaLoop(request, file) {
  const { pawl, wait } = pawlOf(request);
  yield* pawl("santa review --detach");
  if ((yield* wait()).includes("NAUGHTY")) {
    aside("Claude makes split() refuse a bill for no people.");
    yield* rewrite(file, GUARDED);
    yield* pawl("santa review --detach");
    yield* wait();
  }
  yield* pawl("santa push");
  yield { text: "The review has ended." };
}
