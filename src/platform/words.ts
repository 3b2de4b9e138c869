export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** The first few of a list, and how many more there are. */
export const some = (items: string[], most = 5): string =>
  items.slice(0, most).join(", ") + (items.length > most ? ` and ${items.length - most} more` : "");

/** Any text as a single line of bounded length, for a subject or a table cell. */
export function oneLine(text: string, most = 200): string {
  const characters = [
    ...text
      .slice(0, most * 8)
      .replace(/[\s\p{Cc}]+/gu, " ")
      .trim(),
  ];
  return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : characters.join("");
}

export const dollars = (amount: number): string => `$${amount.toFixed(amount > 0 && amount < 0.1 ? 4 : 2)}`;
