import { formatNumber, parseInteger, parseNumber } from "./format-double.ts";
import { fixed, general, hexadecimal, scientific } from "./format-float.ts";
import type { Meter } from "./meter.ts";

/** A format string that is faulty, or does not suit its arguments. */
export class FormatError extends Error {
  override readonly name = "FormatError";
}

type Argument = number | bigint | string;

interface Field {
  flags: string;
  width: number;
  precision: number | undefined;
  size: string;
  conversion: string;
}

const FIELD = /%(?:(\d+)\$)?([-+ #0]*)(\d+|\*)?(?:\.(\d*|\*)(?![\d*]))?(hh|h|ll|l|L|j|z|t)?(.?)/gsu;
const FIELD_COST = 200;
const WIDEST_FIELD = 2 ** 24;
const FLOAT_STYLES: Record<string, typeof fixed> = { f: fixed, e: scientific, g: general, a: hexadecimal };
const RADIXES: Record<string, number> = { d: 10, i: 10, u: 10, o: 8, x: 16, X: 16, b: 2 };
const RADIX_PREFIXES: Record<string, string> = { x: "0x", X: "0X", b: "0b" };

function toText(value: Argument): string {
  return typeof value === "number" ? formatNumber(value) : String(value);
}

function toInteger(value: Argument): bigint {
  const integer = typeof value === "number" && Number.isInteger(value) ? BigInt(value) : parseInteger(toText(value));
  if (integer === undefined) throw new FormatError(`expected integer but got "${toText(value)}"`);
  return integer;
}

function pad({ flags, width }: Field, prefix: string, body: string, allowsZeros: boolean): string {
  const missing = Math.max(0, width - prefix.length - [...body].length);
  if (flags.includes("-")) return prefix + body + " ".repeat(missing);
  return allowsZeros && flags.includes("0") ? prefix + "0".repeat(missing) + body : " ".repeat(missing) + prefix + body;
}

function signOf({ flags }: Field, isNegative: boolean): string {
  return isNegative ? "-" : (["+", " "].find((flag) => flags.includes(flag)) ?? "");
}

function floatField(field: Field, value: Argument): string {
  const x = typeof value === "string" ? parseNumber(value) : Number(value);
  if (x === undefined) throw new FormatError(`expected floating-point number but got "${value}"`);
  const style = field.conversion.toLowerCase();
  const sign = signOf(field, x < 0 || Object.is(x, -0));
  const text = Number.isFinite(x)
    ? pad(
        field,
        style === "a" ? `${sign}0x` : sign,
        FLOAT_STYLES[style](Math.abs(x), field.precision, field.flags.includes("#")),
        true,
      )
    : pad(field, sign, Number.isNaN(x) ? "nan" : "inf", false);
  return style === field.conversion ? text : text.toUpperCase();
}

function integerField(field: Field, value: Argument): string {
  const { conversion, size, precision, flags } = field;
  const isSigned = conversion === "d" || conversion === "i" || (size === "ll" && conversion !== "u");
  const bits = size === "hh" ? 8 : size === "h" ? 16 : 64;
  const whole = toInteger(value);
  const integer = !isSigned ? BigInt.asUintN(bits, whole) : size === "ll" ? whole : BigInt.asIntN(bits, whole);
  let digits = (integer < 0n ? -integer : integer).toString(RADIXES[conversion]).padStart(precision ?? 0, "0");
  if (conversion === "X") digits = digits.toUpperCase();
  if (conversion === "o" && flags.includes("#") && digits[0] !== "0") digits = `0${digits}`;
  const prefix =
    (isSigned ? signOf(field, integer < 0n) : "") + (flags.includes("#") ? (RADIX_PREFIXES[conversion] ?? "") : "");
  return pad(field, prefix, digits, precision === undefined);
}

function convert(field: Field, value: Argument): string {
  const { conversion } = field;
  if (conversion in RADIXES) return integerField(field, value);
  if (conversion === "s") return pad(field, "", [...toText(value)].slice(0, field.precision).join(""), true);
  if (conversion !== "c") return floatField(field, value);
  const code = toInteger(value);
  return pad(field, "", String.fromCodePoint(code >= 0n && code <= 0x10ffffn ? Number(code) : 0xfffd), true);
}

/**
 * Tcl's `format`, with what only C's `printf` has: `%a`, `%F`, NaN and the other size modifiers.
 * Where the two disagree on `0` together with `-`, C wins, since Tcl's zeros on the right change a number.
 * Throws a {@link FormatError}.
 */
export function format(template: string, ...values: Argument[]): string {
  return formatValues(template, values);
}

/** {@link format}, with the cost of each field told beforehand. */
export function formatValues(template: string, values: readonly Argument[], meter?: Meter): string {
  let next = 0;
  let isPositional: boolean | undefined;
  const take = () => {
    if (next >= 0 && next < values.length) return values[next++];
    throw new FormatError(
      isPositional ? '"%n$" argument index out of range' : "not enough arguments for all format specifiers",
    );
  };
  const count = (text: string) => Number(text === "*" ? toInteger(take()) : text);

  return template.replace(FIELD, (whole, position, flags, widthText = "", precisionText, size = "", conversion) => {
    if (whole === "%%") return "%";
    if (conversion === "") throw new FormatError("format string ended in middle of field specifier");
    if (!"diuoxXbcsfFeEgGaA".includes(conversion)) throw new FormatError(`bad field specifier "${conversion}"`);
    isPositional ??= position !== undefined;
    if (isPositional !== (position !== undefined))
      throw new FormatError('cannot mix "%" and "%n$" conversion specifiers');
    if (isPositional) next = Number(position) - 1;
    const width = count(widthText);
    const precision = precisionText === undefined ? undefined : Math.max(0, count(precisionText));
    meter?.(FIELD_COST + Math.abs(width) + (conversion === "s" ? 0 : (precision ?? 0)));
    if (Math.max(Math.abs(width), precision ?? 0) > WIDEST_FIELD)
      throw new FormatError(`the field ${whole} is too wide`);
    const value = take();
    const { length } = String(value);
    meter?.(4 * length + (conversion === "s" ? 0 : length ** 2 / 256));
    return convert(
      { flags: width < 0 ? `${flags}-` : flags, width: Math.abs(width), precision, size, conversion },
      value,
    );
  });
}
