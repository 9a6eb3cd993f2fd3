// The Hessenberg and Schur forms of a real or a complex matrix.
import { type ComplexBlock, clearBelow, type Dense, isComplex, unpickRows } from "../complex/block.ts";
import * as reductions from "../complex/reductions.ts";
import * as complex from "../complex/schur.ts";
import { bringIntoRange, scaleByPowerOfTwo } from "../scaling.ts";
import { isolate } from "./balance.ts";
import { hessenbergWithBasis, reduceToHessenberg } from "./hessenberg.ts";
import { reduceToSchur } from "./schur.ts";

/** Overwrites A with Qᴴ·A·Q in Hessenberg form, and returns Q. */
export function toHessenberg(A: Dense): Dense {
  return isComplex(A) ? (reductions.reduceToHessenberg(A, true) as ComplexBlock) : hessenbergWithBasis(A);
}

/**
 * Overwrites A, whose entries are in range, with its Schur form, or without a basis with the diagonal blocks of that.
 */
export function iterateToSchur(A: Dense, wantsBasis: boolean): Dense | undefined {
  if (isComplex(A)) {
    const Z = reductions.reduceToHessenberg(A, wantsBasis);
    complex.reduceToSchur(A, Z);
    return Z;
  }
  const Z = wantsBasis ? hessenbergWithBasis(A) : undefined;
  if (!Z) reduceToHessenberg(A);
  reduceToSchur({ H: clearBelow(A, 1), Z });
  return Z;
}

/** The Schur form A = Q·T·Qᴴ. Overwrites A with T, and returns Q. */
export function toSchur(A: Dense): Dense {
  const { order } = isolate(A);
  const exponent = bringIntoRange(A);
  const Z = iterateToSchur(A, true) as Dense;
  scaleByPowerOfTwo(A, exponent);
  return unpickRows(Z, order);
}
