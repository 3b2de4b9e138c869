import { spawn } from "node:child_process";
import { once } from "node:events";

/**
 * Each line is the leaders of the groups at work. The pipe closes with Pawl, however Pawl ends. The stamp waits up to
 * three seconds for them, because what is written after it is taken for the user's. A zombie, which some systems are
 * slow to clear, still takes signals but has lost its working folder.
 */
const SCRIPT = `
  leaders=
  while read -r line; do leaders=$line; done
  for pid in $leaders; do kill -s TERM -- "-$pid"; done
  works() { if [ -e /proc/self/cwd ]; then [ -e "/proc/$1/cwd" ]; else kill -s 0 "$1"; fi; }
  waits=0
  for pid in $leaders; do
    while [ $((waits += 1)) -le 150 ] && works "$pid"; do sleep 0.02; done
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
  const leaders = new Set<number>();
  const tell = () => void child.stdin.write(`${[...leaders].join(" ")}\n`);
  return {
    watch(pid) {
      leaders.add(pid);
      tell();
      return () => {
        leaders.delete(pid);
        tell();
      };
    },
    async dismiss() {
      child.kill("SIGKILL");
      await gone;
    },
  };
}
