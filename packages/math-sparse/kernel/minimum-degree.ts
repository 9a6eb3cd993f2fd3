// Approximate minimum degree (Amestoy, Davis and Duff, 1996). Eliminating a variable joins all its neighbours. Instead
// of those edges, the quotient graph keeps the eliminated variable as an "element" that lists them.
import { address, integerAt, setInteger } from "./memory";

const NONE: i32 = -1;

let n: i32 = 0;
let stage: i32 = 0;
let order: usize = 0;
let eliminated: i32 = 0;

/** All lists. A variable's holds its elements and then its variables; an element's holds its variables. */
let pool: usize = 0;
let sparePool: usize = 0;
let poolSize: i32 = 0;
let used: i32 = 0;

// Each vertex has a record, which fills one cache line. These are the places of its fields.
let records: usize = 0;
const START: i32 = 0;
const LENGTH: i32 = 1;
const ELEMENT_COUNT: i32 = 2;
/** How many variables it stands for: 0 once it is merged or eliminated, and negated while it is in the new element. */
const WEIGHT: i32 = 3;
/** The variables that it stands for, as a ring. */
const NEXT_MEMBER: i32 = 4;
/** For a variable, a bound on the weight of its neighbours. For an element, its weight, or NONE once it is absorbed. */
const DEGREE: i32 = 5;
/** For an element, the pivot that last met it, and its weight outside that pivot's element. */
const MET_BY: i32 = 6;
const BEYOND: i32 = 7;
/** Chains of the variables whose lists have the same checksum, and so may be equal. */
const BUCKET: i32 = 8;
const BUCKET_NEXT: i32 = 9;
const MARK: i32 = 10;
/** The variables that may be eliminated next are in a doubly linked list for each degree. */
const NEXT: i32 = 11;
const PREVIOUS: i32 = 12;
const STAGE: i32 = 13;

let degreeHeads: usize = 0;
let leastDegree: i32 = 0;
let bucketHeads: usize = 0;
let bucketMask: i32 = 0;
let mark: i32 = 0;

function get(v: i32, field: i32): i32 {
  return load<i32>(records + ((v as usize) << 6) + ((field as usize) << 2));
}

function set(v: i32, field: i32, value: i32): void {
  store<i32>(records + ((v as usize) << 6) + ((field as usize) << 2), value);
}

function isInStage(v: i32): bool {
  return get(v, STAGE) === stage;
}

function addCandidate(v: i32, degree: i32): void {
  const first = integerAt(degreeHeads, degree);
  set(v, NEXT, first);
  set(v, PREVIOUS, NONE);
  if (first !== NONE) set(first, PREVIOUS, v);
  setInteger(degreeHeads, degree, v);
  if (degree < leastDegree) leastDegree = degree;
}

function removeCandidate(v: i32): void {
  const before = get(v, PREVIOUS);
  const after = get(v, NEXT);
  if (before === NONE) setInteger(degreeHeads, get(v, DEGREE), after);
  else set(before, NEXT, after);
  if (after !== NONE) set(after, PREVIOUS, before);
}

function emit(v: i32): void {
  let member = v;
  do {
    setInteger(order, eliminated++, member);
    member = get(member, NEXT_MEMBER);
  } while (member !== v);
  set(v, WEIGHT, 0);
}

/** The lists in use never take more room than the graph did at first. */
function compact(): void {
  const old = pool;
  pool = sparePool;
  sparePool = old;
  used = 0;
  for (let v = 0; v < n; v++) {
    const from = get(v, START);
    set(v, START, used);
    for (let k = 0; k < get(v, LENGTH); k++) setInteger(pool, used++, integerAt(old, from + k));
  }
}

function absorb(element: i32): void {
  set(element, DEGREE, NONE);
  set(element, LENGTH, 0);
}

function collect(from: i32, end: i32): void {
  for (let p = from; p < end; p++) {
    const v = integerAt(pool, p);
    const weight = get(v, WEIGHT);
    if (weight <= 0) continue;
    set(v, WEIGHT, -weight);
    setInteger(pool, used++, v);
    if (isInStage(v)) removeCandidate(v);
  }
}

/** Lists the pivot's neighbours, direct or through its elements, which the new element absorbs. */
function formElement(pivot: i32): void {
  const first = used;
  const start = get(pivot, START);
  const endOfElements = start + get(pivot, ELEMENT_COUNT);
  for (let p = start; p < endOfElements; p++) {
    const element = integerAt(pool, p);
    collect(get(element, START), get(element, START) + get(element, LENGTH));
    absorb(element);
  }
  collect(endOfElements, start + get(pivot, LENGTH));
  set(pivot, START, first);
  set(pivot, LENGTH, used - first);
}

function measureOverlaps(pivot: i32, v: i32): void {
  const negatedWeight = get(v, WEIGHT);
  for (let q = get(v, START), end = q + get(v, ELEMENT_COUNT); q < end; q++) {
    const element = integerAt(pool, q);
    set(element, BEYOND, negatedWeight + get(element, get(element, MET_BY) === pivot ? BEYOND : DEGREE));
    set(element, MET_BY, pivot);
  }
}

/** Drops from a neighbour's list what the new element covers, and bounds its degree outside that element. */
function updateNeighbour(pivot: i32, v: i32): void {
  const first = get(v, START);
  let kept = first;
  let outside = 0;
  let checksum = 0;
  let q = first;
  for (const end = first + get(v, ELEMENT_COUNT); q < end; q++) {
    const element = integerAt(pool, q);
    const beyond = get(element, BEYOND);
    if (beyond <= 0) absorb(element);
    else {
      outside += beyond;
      checksum += element;
      setInteger(pool, kept++, element);
    }
  }
  const firstVariable = kept;
  for (const end = first + get(v, LENGTH); q < end; q++) {
    const neighbour = integerAt(pool, q);
    if (get(neighbour, WEIGHT) <= 0) continue;
    outside += get(neighbour, WEIGHT);
    checksum += neighbour;
    setInteger(pool, kept++, neighbour);
  }
  if (outside === 0 && isInStage(v)) {
    // All its neighbours are joined already, so it can go at no cost.
    set(v, LENGTH, 0);
    emit(v);
    return;
  }
  if (outside < get(v, DEGREE)) set(v, DEGREE, outside);
  // There is room, since the list has lost the pivot or one of its elements.
  setInteger(pool, kept, integerAt(pool, firstVariable));
  setInteger(pool, firstVariable, integerAt(pool, first));
  setInteger(pool, first, pivot);
  set(v, ELEMENT_COUNT, firstVariable - first + 1);
  set(v, LENGTH, kept - first + 1);
  const bucket = checksum & bucketMask;
  set(v, BUCKET, bucket);
  set(v, BUCKET_NEXT, integerAt(bucketHeads, bucket));
  setInteger(bucketHeads, bucket, v);
}

function mergeTwinsOf(v: i32): void {
  const length = get(v, LENGTH);
  mark++;
  for (let q = get(v, START), end = q + length; q < end; q++) set(integerAt(pool, q), MARK, mark);
  for (let twin = get(v, BUCKET_NEXT); twin !== NONE; twin = get(twin, BUCKET_NEXT)) {
    if (get(twin, LENGTH) !== length || get(twin, STAGE) !== get(v, STAGE)) continue;
    let q = get(twin, START);
    const end = q + length;
    while (q < end && get(integerAt(pool, q), MARK) === mark) q++;
    if (q < end) continue;
    set(v, WEIGHT, get(v, WEIGHT) + get(twin, WEIGHT));
    set(twin, WEIGHT, 0);
    set(twin, LENGTH, 0);
    const after = get(v, NEXT_MEMBER);
    set(v, NEXT_MEMBER, get(twin, NEXT_MEMBER));
    set(twin, NEXT_MEMBER, after);
  }
}

/** Variables with the same neighbours will be eliminated together, so one can stand for them all. */
function mergeTwins(bucket: i32): void {
  for (let v = integerAt(bucketHeads, bucket); v !== NONE && get(v, BUCKET_NEXT) !== NONE; v = get(v, BUCKET_NEXT)) {
    if (get(v, WEIGHT) !== 0) mergeTwinsOf(v);
  }
  setInteger(bucketHeads, bucket, NONE);
}

function finishElement(pivot: i32): void {
  const first = get(pivot, START);
  let kept = first;
  let total = 0;
  for (let p = first; p < used; p++) {
    const v = integerAt(pool, p);
    const weight = -get(v, WEIGHT);
    if (weight === 0) continue;
    set(v, WEIGHT, weight);
    total += weight;
    setInteger(pool, kept++, v);
  }
  for (let p = first; p < kept; p++) {
    const v = integerAt(pool, p);
    const degree = min(get(v, DEGREE) + total, n - eliminated) - get(v, WEIGHT);
    set(v, DEGREE, degree);
    if (isInStage(v)) addCandidate(v, degree);
  }
  set(pivot, DEGREE, total);
  set(pivot, LENGTH, kept - first);
  used = kept;
}

/**
 * Starts on a graph whose edges are at the head of `pools`, which has twice `capacity` integers. `heads` has
 * size + 1 + buckets integers, and `vertices` 16 for each vertex. The order replaces `stageOf`.
 */
export function beginOrdering(
  size: i32,
  starts: i32,
  stageOf: i32,
  pools: i32,
  capacity: i32,
  heads: i32,
  buckets: i32,
  vertices: i32,
): void {
  n = size;
  order = address(stageOf);
  pool = address(pools);
  sparePool = pool + ((capacity as usize) << 2);
  poolSize = capacity;
  used = integerAt(address(starts), n);
  records = address(vertices);
  degreeHeads = address(heads);
  bucketHeads = degreeHeads + (((n + 1) as usize) << 2);
  bucketMask = buckets - 1;
  eliminated = leastDegree = mark = 0;
  for (let k = 0; k <= n + buckets; k++) setInteger(degreeHeads, k, NONE);
  for (let v = 0; v < n; v++) {
    const start = integerAt(address(starts), v);
    const length = integerAt(address(starts), v + 1) - start;
    set(v, START, start);
    set(v, LENGTH, length);
    set(v, ELEMENT_COUNT, 0);
    set(v, WEIGHT, 1);
    set(v, NEXT_MEMBER, v);
    set(v, DEGREE, length);
    set(v, MET_BY, NONE);
    set(v, MARK, 0);
    set(v, STAGE, integerAt(order, v));
  }
}

/** Makes a variable a candidate. Those of one stage are admitted together, when the stage before is eliminated. */
export function admit(v: i32): void {
  stage = get(v, STAGE);
  if (get(v, WEIGHT) > 0) addCandidate(v, get(v, DEGREE));
}

/** Eliminates a candidate of the least degree, and returns how many variables are now in order. */
export function eliminateNext(): i32 {
  while (integerAt(degreeHeads, leastDegree) === NONE) leastDegree++;
  const pivot = integerAt(degreeHeads, leastDegree);
  removeCandidate(pivot);
  if (used + n > poolSize) compact();
  emit(pivot);
  formElement(pivot);
  const first = get(pivot, START);
  for (let p = first; p < used; p++) measureOverlaps(pivot, integerAt(pool, p));
  for (let p = first; p < used; p++) updateNeighbour(pivot, integerAt(pool, p));
  for (let p = first; p < used; p++) {
    const v = integerAt(pool, p);
    if (get(v, WEIGHT) !== 0) mergeTwins(get(v, BUCKET));
  }
  finishElement(pivot);
  return eliminated;
}
