import { checkChoice, checkOptions, checkTolerance } from "../check.ts";

/** Options of the functions that refuse a singular matrix. */
export interface SolveOptions {
  /**
   * Refuse a matrix whose reciprocal condition number, after scaling, is below this; `Number.EPSILON` by default.
   * With 0, only a pivot of exactly zero is refused, as inverse iteration needs.
   */
  minRcond?: number;
}

/** Options of the functions that decide on a rank. */
export interface RankOptions {
  /**
   * Singular values of the matrix as it stands, up to this times the largest, count as zero. Without a tolerance, the
   * units of rows and columns are taken out first, and only what rounding can account for counts as zero.
   */
  tolerance?: number;
}

/** Reads the options of a function whose only one is a tolerance called `name`, or that has the `others` as well. */
export function toleranceOption<Name extends string>(
  caller: string,
  options: { [key in Name]?: number } | undefined,
  name: Name,
  others: readonly string[] = [],
): number | undefined {
  if (options === undefined) return undefined;
  checkOptions(caller, options, [name, ...others]);
  const value = options[name];
  if (value !== undefined) checkTolerance(caller, value, name);
  return value;
}

/** Reads options that are all switches. */
export function switches<Name extends string>(
  caller: string,
  options: { [key in NoInfer<Name>]?: boolean } | undefined,
  defaults: Record<Name, boolean>,
): Record<Name, boolean> {
  if (options === undefined) return defaults;
  const names = Object.keys(defaults) as Name[];
  checkOptions(caller, options, names);
  const chosen = { ...defaults };
  for (const name of names) {
    chosen[name] = options[name] ?? defaults[name];
    checkChoice(caller, chosen[name], [true, false], name);
  }
  return chosen;
}
