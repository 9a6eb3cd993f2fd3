/** An immutable exact value that prints itself: a rational, a polynomial, a fraction, an element of a finite field. */
export abstract class RingElement {
  /**
   * Text that the ring's `from` reads back.
   * @example
   * import { QQ } from "tcllib-ts/math-exact";
   * console.log(String(QQ.from("0.75"))); // => 3/4
   */
  abstract toString(): string;

  /**
   * In JSON an element is its text, so a stored matrix can be passed to any matrix function again.
   * @example
   * import { matrices, QQ } from "tcllib-ts/math-exact";
   * console.log(JSON.stringify(matrices(QQ).hilbert(2))); // => [["1","1/2"],["1/2","1/3"]]
   */
  toJSON(): string {
    return this.toString();
  }

  /** @internal Roughly the room that the value takes, by which powers are limited. */
  storedBits(): number {
    return 4 * this.toString().length;
  }

  /** @internal What Node's `console.log` shows. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}
