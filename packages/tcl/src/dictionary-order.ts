const isDigit = (text: string, at: number): boolean => text[at] >= "0" && text[at] <= "9";

function digitsEnd(text: string, start: number): number {
  let end = start;
  while (isDigit(text, end)) end++;
  return end;
}

/** The order of `lsort -dictionary`: numbers by value, and case and leading zeros only to break a tie. */
export function compareDictionary(left: string, right: string): number {
  let tie = 0;
  let i = 0;
  let j = 0;
  while (i < left.length && j < right.length) {
    if (isDigit(left, i) && isDigit(right, j)) {
      const a = left.slice(i, digitsEnd(left, i));
      const b = right.slice(j, digitsEnd(right, j));
      if (a !== b) {
        const width = Math.max(a.length, b.length);
        const [x, y] = [a.padStart(width, "0"), b.padStart(width, "0")];
        if (x !== y) return x < y ? -1 : 1;
        tie ||= a.length - b.length;
      }
      i += a.length;
      j += b.length;
      continue;
    }
    const a = left[i++];
    const b = right[j++];
    if (a === b) continue;
    const difference = a.toLowerCase().charCodeAt(0) - b.toLowerCase().charCodeAt(0);
    if (difference !== 0) return difference;
    tie ||= a === a.toLowerCase() ? 1 : -1;
  }
  return left.length - i - (right.length - j) || tie;
}
