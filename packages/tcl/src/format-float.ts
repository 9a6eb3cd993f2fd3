// C's conversions of a finite double that is not negative. JavaScript's own round ties away from zero and stop at
// 100 digits, so these work on the exact binary value.

const view = new DataView(new ArrayBuffer(8));

/** x = mantissa·2^exponent */
function decompose(x: number): { mantissa: bigint; exponent: number } {
  view.setFloat64(0, x);
  const bits = view.getBigUint64(0);
  const biased = Number(bits >> 52n);
  const fraction = BigInt.asUintN(52, bits);
  return biased === 0
    ? { mantissa: fraction, exponent: -1074 }
    : { mantissa: fraction | (1n << 52n), exponent: biased - 1075 };
}

function divideToEven(numerator: bigint, denominator: bigint): bigint {
  const quotient = numerator / denominator;
  const excess = 2n * (numerator % denominator) - denominator;
  return excess > 0n || (excess === 0n && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

/** No double has a digit further after the point. */
const LAST_PLACE = 1074;

/** The digits of x·10^places, rounded to an integer. */
function scaledDigits(x: number, places: number): string {
  if (places > LAST_PLACE) return scaledDigits(x, LAST_PLACE) + "0".repeat(places - LAST_PLACE);
  const { mantissa, exponent } = decompose(x);
  const power = (tens: number, twos: number) => (10n ** BigInt(Math.max(0, tens))) << BigInt(Math.max(0, twos));
  return String(divideToEven(mantissa * power(places, exponent), power(-places, -exponent)));
}

function withPoint(whole: string, fraction: string, keepsPoint: boolean): string {
  return fraction || keepsPoint ? `${whole}.${fraction}` : whole;
}

export function fixed(x: number, precision = 6, keepsPoint = false): string {
  const digits = scaledDigits(x, precision).padStart(precision + 1, "0");
  const point = digits.length - precision;
  return withPoint(digits.slice(0, point), digits.slice(point), keepsPoint);
}

function significantDigits(x: number, count: number): { digits: string; exponent: number } {
  if (x === 0) return { digits: "0".repeat(count), exponent: 0 };
  const exponent = Number(x.toExponential(30).split("e")[1]);
  const digits = scaledDigits(x, count - 1 - exponent);
  return { digits: digits.slice(0, count), exponent: exponent + digits.length - count };
}

export function scientific(x: number, precision = 6, keepsPoint = false): string {
  const { digits, exponent } = significantDigits(x, precision + 1);
  const power = `${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
  return `${withPoint(digits[0], digits.slice(1), keepsPoint)}e${power}`;
}

export function general(x: number, precision = 6, keepsZeros = false): string {
  const count = Math.max(1, precision);
  const { exponent } = significantDigits(x, count);
  const isScientific = exponent < -4 || exponent >= count;
  const text = isScientific ? scientific(x, count - 1, keepsZeros) : fixed(x, count - 1 - exponent, keepsZeros);
  return keepsZeros ? text : text.replace(/(?:\.|(\.\d*[1-9]))0*(?=e|$)/, "$1");
}

/** Without the leading `0x`. */
export function hexadecimal(x: number, precision?: number, keepsPoint = false): string {
  const { mantissa, exponent } = decompose(x);
  const kept = Math.min(13, precision ?? 13);
  const digits = divideToEven(mantissa, 1n << BigInt(52 - 4 * kept))
    .toString(16)
    .padStart(kept + 1, "0");
  const fraction =
    precision === undefined ? digits.slice(1).replace(/0+$/, "") : digits.slice(1).padEnd(precision, "0");
  const power = x === 0 ? 0 : exponent + 52;
  return `${withPoint(digits[0], fraction, keepsPoint)}p${power < 0 ? "" : "+"}${power}`;
}
