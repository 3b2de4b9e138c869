/** What each person pays, in cents. */
export function split(cents, people) {
  return Array.from({ length: people }, () => cents / people);
}
