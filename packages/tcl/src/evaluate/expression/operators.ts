import { formatDouble } from "../../format-double.ts";
import type { Budget } from "../budget.ts";
import { compareText } from "../characters.ts";
import { fail, TclError } from "../completion.ts";
import type { Interpreter } from "../interpreter.ts";
import { booleanWord, type Numeric, numberIn } from "../values.ts";

/** A string becomes a number only where an operator needs one. */
export type Operand = Numeric | string;

export const fromBoolean = (truth: boolean): bigint => (truth ? 1n : 0n);

export function textOf(operand: Operand): string {
  return typeof operand === "number" ? formatDouble(operand) : String(operand);
}

export function numberOf(operand: Operand, budget: Budget): Numeric | undefined {
  return typeof operand === "string" ? numberIn(operand, budget) : operand;
}

export function truthOf(operand: Operand, budget: Budget): boolean {
  const value = numberOf(operand, budget);
  if (value !== undefined) return Number(checked(value, budget)) !== 0;
  return booleanWord(operand as string) ?? fail(`expected boolean value but got "${operand}"`);
}

const isSmall = (value: bigint): boolean => BigInt.asIntN(64, value) === value;
const digitsOf = (value: bigint): number => value.toString(16).length;

function arithmeticError(code: string, message: string): never {
  throw Object.assign(new TclError(message), { errorCode: `ARITH ${code} {${message}}` });
}

/** A result that is no NaN, and whose size is paid for. */
export function checked(value: Numeric, budget: Budget): Numeric {
  if (Number.isNaN(value)) arithmeticError("DOMAIN", "domain error: argument not in valid range");
  if (typeof value === "bigint" && !isSmall(value)) budget.spendOnDigits(digitsOf(value));
  return value;
}

function refuseOperand(what: string, operator: string): never {
  return fail(`can't use ${what} as operand of "${operator}"`);
}

function numeric(operand: Operand, operator: string, budget: Budget): Numeric {
  const value = numberOf(operand, budget);
  if (Number.isNaN(value)) refuseOperand("non-numeric floating-point value", operator);
  return value ?? refuseOperand(operand === "" ? "empty string" : "non-numeric string", operator);
}

export function unary(operator: string, operand: Operand, budget: Budget): Numeric {
  const word = operator === "!" && typeof operand === "string" ? booleanWord(operand) : undefined;
  const value = word === undefined ? numeric(operand, operator, budget) : fromBoolean(word);
  if (operator === "!") return fromBoolean(Number(value) === 0);
  if (operator !== "~") return operator === "-" ? -value : value;
  return typeof value === "bigint" ? ~value : refuseOperand("floating-point value", operator);
}

/** Any binary operator but `&&` and `||`, which may leave their right side alone. */
export function binary(operator: string, left: Operand, right: Operand, tcl: Interpreter): Numeric {
  const { budget } = tcl;
  switch (operator) {
    case "eq":
    case "ne":
      return fromBoolean((tcl.spell(textOf(left)) === tcl.spell(textOf(right))) === (operator === "eq"));
    case "in":
    case "ni": {
      const [wanted, elements] = [tcl.spell(textOf(left)), tcl.split(textOf(right))];
      budget.spend(elements.length);
      return fromBoolean(elements.some((element) => tcl.spell(element) === wanted) === (operator === "in"));
    }
    case "==":
      return fromBoolean(order(left, right, tcl) === 0);
    case "!=":
      return fromBoolean(order(left, right, tcl) !== 0);
    case "<":
      return fromBoolean(order(left, right, tcl) < 0);
    case ">":
      return fromBoolean(order(left, right, tcl) > 0);
    case "<=":
      return fromBoolean(order(left, right, tcl) <= 0);
    case ">=":
      return fromBoolean(order(left, right, tcl) >= 0);
  }
  const a = numeric(left, operator, budget);
  const b = numeric(right, operator, budget);
  const isWhole = typeof a === "bigint" && typeof b === "bigint";
  return checked(isWhole ? onIntegers(operator, a, b, budget) : onDoubles(operator, Number(a), Number(b)), budget);
}

/** As numbers if both are numbers, and otherwise as text. */
function order(left: Operand, right: Operand, tcl: Interpreter): number {
  const a = numberOf(left, tcl.budget);
  const b = numberOf(right, tcl.budget);
  if (a === undefined || b === undefined) return compareText(tcl.spell(textOf(left)), tcl.spell(textOf(right)));
  return Number.isNaN(a) || Number.isNaN(b) ? Number.NaN : Number(a > b) - Number(a < b);
}

function onDoubles(operator: string, a: number, b: number): number {
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "/":
      return a / b;
    case "**":
      return a === 0 && b < 0 ? fail("exponentiation of zero by negative power") : doublePower(a, b);
    default:
      return refuseOperand("floating-point value", operator);
  }
}

/** As C's `pow`: V8's own misses even some powers of ten, so whole powers of whole numbers are worked out exactly. */
export function doublePower(base: number, exponent: number): number {
  if (base === 1 || (base === -1 && !Number.isFinite(exponent))) return 1;
  if (!Number.isSafeInteger(base) || base === 0 || !Number.isInteger(exponent) || Math.abs(exponent) > 300)
    return base ** exponent;
  const power = BigInt(base) ** BigInt(Math.abs(exponent));
  if (exponent >= 0) return Number(power);
  const scale = 4 * digitsOf(power) + 96;
  return scale > 1000 ? base ** exponent : Number((1n << BigInt(scale)) / power) / Number(1n << BigInt(scale));
}

function onIntegers(operator: string, a: bigint, b: bigint, budget: Budget): bigint {
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "&":
      return a & b;
    case "|":
      return a | b;
    case "^":
      return a ^ b;
    case "**":
      return integerPower(a, b, budget);
    case "<<":
    case ">>":
      if (b < 0n) fail("negative shift argument");
      if (operator === ">>" || a === 0n) return a >> b;
      budget.spendOnDigits(Number(b) / 4);
      return a << b;
  }
  if (b === 0n) arithmeticError("DIVZERO", "divide by zero");
  // Tcl rounds a quotient down, where JavaScript rounds it toward zero.
  const remainder = ((a % b) + b) % b;
  return operator === "%" ? remainder : (a - remainder) / b;
}

function integerPower(base: bigint, exponent: bigint, budget: Budget): bigint {
  if (base === 0n && exponent < 0n) fail("exponentiation of zero by negative power");
  if (exponent === 0n) return 1n;
  if (base >= -1n && base <= 1n) return exponent % 2n === 0n ? base * base : base;
  if (exponent < 0n) return 0n;
  budget.spendOnDigits(Number(exponent) * (isSmall(base) ? Math.log2(Math.abs(Number(base))) / 4 : digitsOf(base)));
  return base ** exponent;
}
