import { spawn } from "node:child_process";
import { once } from "node:events";

/**
 * Each line is the process groups at work. The pipe closes with Pawl, however Pawl ends. The stamp waits up to three
 * seconds for them, because what is written after it is taken for the user's.
 */
const SCRIPT = `
  groups=
  while read -r line; do groups=$line; done
  [ -z "$groups" ] || kill -s TERM -- $groups
  waits=0
  for group in $groups; do
    while [ $((waits += 1)) -le 30 ] && kill -s 0 -- "$group"; do sleep 0.1; done
  done
  umask 077; : >"$1"
`;

export interface Watchdog {
  /** Watches the group that this process leads, until the returned function is called. */
  watch(pid: number): () => void;
  dismiss(): Promise<void>;
}

/**
 * A small process that outlives Pawl if that is killed. It then asks the watched groups to end, so that no agent works
 * and spends unattended, and writes `stamp`, whose time says when. Without a shell, as on Windows, it does nothing.
 */
export function startWatchdog(stamp: string): Watchdog {
  const child = spawn("/bin/sh", ["-c", SCRIPT, "pawl-watchdog", stamp], {
    cwd: "/",
    // Where sh is bash, TMOUT would end `read`, and so a healthy agent, and SHELLOPTS could turn on errexit.
    env: { ...process.env, TMOUT: undefined, SHELLOPTS: undefined },
    stdio: ["pipe", "ignore", "ignore"],
    detached: true,
  });
  const gone = once(child, "exit").catch(() => {});
  child.stdin.on("error", () => {}); // It is only a backstop. A resume ends what it missed.
  const groups = new Set<number>();
  const tell = () => void child.stdin.write(`${[...groups].join(" ")}\n`);
  return {
    watch(pid) {
      groups.add(-pid);
      tell();
      return () => {
        groups.delete(-pid);
        tell();
      };
    },
    async dismiss() {
      child.kill("SIGKILL");
      await gone;
    },
  };
}
