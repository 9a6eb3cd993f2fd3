import { isqrt, mod, powMod } from "./arithmetic.ts";

const WITNESSES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];
/** The least composite that passes Miller–Rabin for all the witnesses (Sorenson and Webster, 2015). */
const PROVEN_BELOW = 3317044064679887385961981n;
/** Factoring works modulo long powers of small primes, where one Miller–Rabin test takes seconds. */
const TRIAL_DIVISORS_BELOW = 400n;

/** A proof below 3.3·10²⁴; from there on the Baillie–PSW test, which no known composite passes. */
export function isPrime(n: bigint): boolean {
  if (n < 2n) return false;
  for (const prime of WITNESSES) if (n % prime === 0n) return n === prime;
  if (n < PROVEN_BELOW) return WITNESSES.every((witness) => passesMillerRabin(n, witness));
  for (let divisor = 43n; divisor < TRIAL_DIVISORS_BELOW; divisor += 2n) if (n % divisor === 0n) return false;
  return passesMillerRabin(n, 2n) && passesStrongLucas(n);
}

/** Writes n as odd·2^twos. */
export function splitTwos(n: bigint): { odd: bigint; twos: number } {
  let twos = 0;
  let odd = n;
  for (; (odd & 1n) === 0n; odd >>= 1n) twos++;
  return { odd, twos };
}

function passesMillerRabin(n: bigint, witness: bigint): boolean {
  const { odd, twos } = splitTwos(n - 1n);
  let x = powMod(witness, odd, n);
  if (x === 1n) return true;
  for (let i = 0; i < twos; i++, x = (x * x) % n) if (x === n - 1n) return true;
  return false;
}

function passesStrongLucas(n: bigint): boolean {
  if (isqrt(n) ** 2n === n) return false;
  let discriminant = 5n;
  while (jacobi(discriminant, n) !== -1) discriminant = discriminant > 0n ? -discriminant - 2n : 2n - discriminant;
  const q = (1n - discriminant) / 4n;
  const half = (x: bigint) => mod((x & 1n ? x + n : x) >> 1n, n);
  const { odd, twos } = splitTwos(n + 1n);
  let [u, v, qPower] = [0n, 2n, 1n];
  const double = () => {
    [u, v, qPower] = [(u * v) % n, mod(v * v - 2n * qPower, n), (qPower * qPower) % n];
  };
  for (const bit of odd.toString(2)) {
    double();
    if (bit === "1") [u, v, qPower] = [half(u + v), half(discriminant * u + v), mod(qPower * q, n)];
  }
  if (u === 0n) return true;
  for (let i = 0; i < twos; i++, double()) if (v === 0n) return true;
  return false;
}

function jacobi(top: bigint, bottom: bigint): number {
  let [a, n, sign] = [mod(top, bottom), bottom, 1];
  while (a !== 0n) {
    const { odd, twos } = splitTwos(a);
    if (twos % 2 === 1 && (n % 8n === 3n || n % 8n === 5n)) sign = -sign;
    if (odd % 4n === 3n && n % 4n === 3n) sign = -sign;
    [a, n] = [n % odd, odd];
  }
  return n === 1n ? sign : 0;
}
