import { checkCount, checkResultSize } from "./check.ts";

/** The matrix whose entries a function gives. */
export function tabulate(
  caller: string,
  rows: number,
  columns: number,
  entry: (i: number, j: number) => number,
): number[][] {
  checkCount(caller, rows, "the number of rows");
  checkCount(caller, columns, "the number of columns");
  checkResultSize(caller, rows, columns);
  const A: number[][] = [];
  for (let i = 0; i < rows; i++) {
    const row = new Array<number>(columns);
    for (let j = 0; j < columns; j++) row[j] = entry(i, j);
    A.push(row);
  }
  return A;
}
