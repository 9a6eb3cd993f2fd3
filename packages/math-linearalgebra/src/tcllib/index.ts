export * from "./access.ts";
export * from "./construct.ts";
export {
  add,
  add_mat,
  add_vect,
  axpy,
  axpy_mat,
  axpy_vect,
  rotate,
  sub,
  sub_mat,
  sub_vect,
} from "./entrywise.ts";
export { choleski, det, dgetrf, orthonormalizeColumns, orthonormalizeRows } from "./factorizations.ts";
export { largesteigen } from "./largesteigen.ts";
export { matmul } from "./matmul.ts";
export {
  angle,
  type NormType,
  norm,
  norm_max,
  norm_one,
  norm_two,
  normalizeStat,
  normMatrix,
  unitLengthVector,
} from "./norms.ts";
export { crossproduct, dger, dotproduct, transpose } from "./products.ts";
export * from "./query.ts";
export { scale, scale_mat, scale_vect } from "./scale.ts";
export * from "./solvers.ts";
export * from "./spectral.ts";
export * from "./text.ts";
