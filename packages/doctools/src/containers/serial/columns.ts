/** Were every row padded for one huge cell, the output would grow with the square of the input. */
const MAX_WIDTH = 200;

/** The width that lines up a column. A cell that is far too long sticks out instead. */
export function columnWidth(cells: readonly string[]): number {
  return cells.reduce((width, { length }) => (length > width && length <= MAX_WIDTH ? length : width), 0);
}
