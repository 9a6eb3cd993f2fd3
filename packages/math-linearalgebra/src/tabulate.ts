import { checkCount, checkResultSize } from "./check.ts";

/** A {re, im} object takes the room of this many plain numbers. */
export const COMPLEX_SIZE = 10;

/** The matrix whose entries a function gives. */
export function tabulate<E = number>(
  caller: string,
  rows: number,
  columns: number,
  entry: (i: number, j: number) => E,
): E[][] {
  checkCount(caller, rows, "the number of rows");
  checkCount(caller, columns, "the number of columns");
  checkResultSize(caller, rows, columns);
  const A: E[][] = [];
  for (let i = 0; i < rows; i++) {
    const row = new Array<E>(columns);
    for (let j = 0; j < columns; j++) row[j] = entry(i, j);
    if (i === 0 && typeof row[0] === "object") checkResultSize(caller, rows, columns, COMPLEX_SIZE);
    A.push(row);
  }
  return A;
}
