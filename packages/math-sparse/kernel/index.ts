// The inner loops that follow lists of indices, or are too short for the dense kernel, in AssemblyScript.
// src/storage/kernel.ts declares them for TypeScript.
export { addChild, applyPivots, factorPanel, subtractSquare } from "./fronts";
export { admit, beginOrdering, eliminateNext } from "./minimum-degree";
export { moveAlong, multiply, scaleAndAdd } from "./products";
export { substitute } from "./substitution";
