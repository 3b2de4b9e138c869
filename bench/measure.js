/** The result of `work`, and how many milliseconds it took. */
export async function timed(work) {
  const start = performance.now();
  const result = await work();
  return { result, ms: performance.now() - start };
}

/** The times of several calls of `work`, one after another. */
export async function sample(count, work) {
  const times = [];
  while (times.length < count) times.push((await timed(work)).ms);
  return times;
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** A program that failed did not do the work, so its time means nothing. */
export async function succeeded(running) {
  const result = await running;
  if (result.code !== 0) throw new Error(`A measured program failed:\n${result.stdout}${result.stderr.slice(-2000)}`);
  return result;
}

/** A figure for context. It depends on the machine, so it has no target. */
export const time = (name, ms) => ({ name, text: `${ms.toFixed(1)} ms`, met: true });

/** A ratio of two times from the same run, and the most that it may be. */
export function ratio(name, value, most) {
  const met = value <= most;
  return { name, text: `${value.toFixed(3)}x (target: at most ${most}x, ${met ? "met" : "MISSED"})`, met };
}

/** A figure in its own words, with a target if it has one. */
export function note(name, text, target, met = true) {
  return { name, text: target ? `${text} (target: ${target}, ${met ? "met" : "MISSED"})` : text, met };
}
