// A second kernel on the same memory, so that a program that only multiplies and solves does not carry it.
// It runs on the calling thread alone. src/dense/routines.ts declares it for TypeScript.
export { bidiagonalQR } from "./decompositions/bidiagonal-qr";
export { deflateWindow, exchangeBlocks } from "./decompositions/deflation";
export { separatedEigenvectors } from "./decompositions/eigenvectors";
export { factorCholesky, factorLU } from "./decompositions/elimination";
export { blockStart, chaseBulge, francisIteration, standardizeBlock } from "./decompositions/francis";
export { makeReflector, reflectColumns, reflectRows } from "./decompositions/householder";
export { bidiagonalize, factorQR, reduceToHessenberg, tridiagonalize } from "./decompositions/reductions";
export { differences, sumOverPoles, timesQuotients } from "./decompositions/secular";
export { smallEig, smallEigh, smallQR, smallSVD } from "./decompositions/small";
export { tridiagonalQL } from "./decompositions/tridiagonal-ql";
