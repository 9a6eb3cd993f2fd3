import { triangularBlocks } from "../orderings/components.ts";
import { graphOf } from "../orderings/graph.ts";
import { accumulate, groupBy, lookUp, ownersOf, positionsIn } from "../storage/arrays.ts";
import type { AnySparse, Pattern } from "../storage/matrix.ts";
import { type Fronts, planFronts } from "./fronts.ts";

/**
 * All that an LU factorization takes from the pattern. Matched rows go to the diagonal, and the matrix is sorted into
 * block upper triangular form. Only the diagonal blocks are factored, on the pattern of each plus its transpose.
 */
export interface LUPlan {
  fronts: Fronts;
  /** The row of the matrix at each position. The columns are `fronts.order`. */
  rowOrder: Int32Array;
  /** Where the fronts of each diagonal block start. */
  blockStarts: Int32Array;
  /** The positions of the row and the column of each stored entry. */
  entryRows: Int32Array;
  entryColumns: Int32Array;
  /** The stored entries that go into each front, and as a last group, those outside the diagonal blocks. */
  entries: Pattern;
}

function withinBlocks({ starts, indices }: Pattern, blockOf: Int32Array): Pattern {
  const kept = { starts: new Int32Array(starts.length), indices: new Int32Array(indices.length) };
  let size = 0;
  for (let j = 0; j < blockOf.length; j++) {
    for (let p = starts[j]; p < starts[j + 1]; p++)
      if (blockOf[indices[p]] === blockOf[j]) kept.indices[size++] = indices[p];
    kept.starts[j + 1] = size;
  }
  return { starts: kept.starts, indices: kept.indices.subarray(0, size) };
}

/** `rowOf` is the row that is meant to be each column's pivot. */
export function planLU(A: AnySparse, rowOf: Int32Array): LUPlan {
  const matched = { starts: A.starts, indices: lookUp(positionsIn(rowOf), A.indices) };
  const blocks = triangularBlocks(matched);
  const graph = graphOf(blocks.count > 1 ? withinBlocks(matched, blocks.blockOf) : matched);
  const fronts = planFronts(graph, A.imaginary ? { work: 8, memory: 4 } : { work: 2, memory: 2 }, blocks);

  const blockAt = lookUp(blocks.blockOf, fronts.order);
  const blockSizes = new Int32Array(blocks.count + 1);
  for (let f = 0; f < fronts.count; f++) blockSizes[blockAt[fronts.first[f]] + 1]++;
  const position = positionsIn(fronts.order);
  const entryRows = lookUp(position, matched.indices);
  const entryColumns = lookUp(position, ownersOf(A.starts));
  const frontAt = ownersOf(fronts.first);
  const groups = new Int32Array(entryRows.length);
  for (let p = 0; p < groups.length; p++) {
    const isInside = blockAt[entryRows[p]] === blockAt[entryColumns[p]];
    groups[p] = isInside ? frontAt[Math.min(entryRows[p], entryColumns[p])] : fronts.count;
  }
  return {
    fronts,
    rowOrder: lookUp(rowOf, fronts.order),
    blockStarts: accumulate(blockSizes),
    entryRows,
    entryColumns,
    entries: groupBy(groups, fronts.count + 1),
  };
}
