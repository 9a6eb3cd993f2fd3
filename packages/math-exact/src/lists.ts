/** The entries of all rows. `Array.prototype.flat` takes many times as long. */
export function flatten<T>(rows: readonly (readonly T[])[]): T[] {
  const entries: T[] = [];
  for (const row of rows) for (let j = 0; j < row.length; j++) entries.push(row[j]);
  return entries;
}
