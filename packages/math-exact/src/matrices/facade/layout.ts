import type { Scalar } from "../../rings/ring.ts";
import { BlockOperations } from "./blocks.ts";
import { EntryOperations } from "./entries.ts";
import { InspectionOperations } from "./inspection.ts";
import type { Entries } from "./operations.ts";

/** The groups that compute nothing with the entries. */
export function layoutGroups<T, In>(ring: Entries<T, In>): object[] {
  return [new EntryOperations<T, In>(ring), new BlockOperations<T, In>(ring), new InspectionOperations<T, In>(ring)];
}

/** Making, cutting, joining, comparing and printing matrices, whatever their entries. */
export interface LayoutMatrices<T, In = Scalar>
  extends EntryOperations<T, In>,
    BlockOperations<T, In>,
    InspectionOperations<T, In> {}
