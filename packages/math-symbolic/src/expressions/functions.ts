import type { Scalar } from "@tcllib-ts/math-exact";
import { atan2 } from "../functions/logarithm.ts";
import * as fractions from "../normal-form/fractions.ts";
import { ExpressionArithmetic } from "./arithmetic.ts";
import type { Expression } from "./expression.ts";
import { FUNCTIONS } from "./reader.ts";

/** The elementary functions of expressions. To apply one to each entry of a matrix, pass it to `map`. */
export class ExpressionFunctions extends ExpressionArithmetic {
  /** The imaginary unit. */
  get i(): Expression {
    return this.wrap(fractions.imaginaryUnit());
  }

  /** The number π. */
  get pi(): Expression {
    return this.wrap(fractions.pi());
  }

  /** The principal square root. That of `x^2` is `abs(x)`, unless x is declared positive. */
  sqrt(a: Scalar): Expression {
    return this.wrap(FUNCTIONS.sqrt(this.from(a)));
  }

  /** The exponential function. */
  exp(a: Scalar): Expression {
    return this.wrap(FUNCTIONS.exp(this.from(a)));
  }

  /** The principal natural logarithm. */
  log(a: Scalar): Expression {
    return this.wrap(FUNCTIONS.log(this.from(a)));
  }

  /** The sine. */
  sin(a: Scalar): Expression {
    return this.wrap(FUNCTIONS.sin(this.from(a)));
  }

  /** The cosine. */
  cos(a: Scalar): Expression {
    return this.wrap(FUNCTIONS.cos(this.from(a)));
  }

  /** The tangent. */
  tan(a: Scalar): Expression {
    return this.wrap(FUNCTIONS.tan(this.from(a)));
  }

  /** The hyperbolic sine. */
  sinh(a: Scalar): Expression {
    return this.wrap(FUNCTIONS.sinh(this.from(a)));
  }

  /** The hyperbolic cosine. */
  cosh(a: Scalar): Expression {
    return this.wrap(FUNCTIONS.cosh(this.from(a)));
  }

  /** The hyperbolic tangent. */
  tanh(a: Scalar): Expression {
    return this.wrap(FUNCTIONS.tanh(this.from(a)));
  }

  /** The principal inverse of the sine. */
  asin(a: Scalar): Expression {
    return this.wrap(FUNCTIONS.asin(this.from(a)));
  }

  /** The principal inverse of the cosine. */
  acos(a: Scalar): Expression {
    return this.wrap(FUNCTIONS.acos(this.from(a)));
  }

  /** The principal inverse of the tangent. */
  atan(a: Scalar): Expression {
    return this.wrap(FUNCTIONS.atan(this.from(a)));
  }

  /** The absolute value, or modulus. */
  abs(a: Scalar): Expression {
    return this.wrap(FUNCTIONS.abs(this.from(a)));
  }

  /** The complex conjugate. */
  conjugate(a: Scalar): Expression {
    return this.wrap(FUNCTIONS.conjugate(this.from(a)));
  }

  /** The real part. */
  re(a: Scalar): Expression {
    return this.wrap(FUNCTIONS.re(this.from(a)));
  }

  /** The imaginary part. */
  im(a: Scalar): Expression {
    return this.wrap(FUNCTIONS.im(this.from(a)));
  }

  /** The angle of the point (x, y), above −π and up to π. */
  atan2(y: Scalar, x: Scalar): Expression {
    return this.wrap(atan2(this.from(y), this.from(x)));
  }
}
