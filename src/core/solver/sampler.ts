/**
 * Seeded random blocks. The generator is Chris Doty-Humphrey's sfc32; normals come from the ziggurat of Marsaglia and
 * Tsang, with separate bits for the layer and the value.
 *
 * The two hot loops step the generator on local integers, and write the state back once a block:
 * calling `nextInteger` from them is several times slower. They add into one constant array, whose address and length
 * the compiler then knows. `npm run bench` shows what a change here costs.
 */
import { UNIFORM_REACH } from './shape.ts';
import type { Term } from './shape.ts';

/** How many assemblies are drawn at a time: few enough to stay in the processor's cache. */
export const BLOCK = 4096;
// The loops use this copy, because an exported binding is read again at each turn.
const LENGTH = BLOCK;
const SUMS = new Float64Array(LENGTH);

const nextA = (b: number): number => b ^ (b >>> 9);
const nextB = (c: number): number => (c + (c << 3)) | 0;
const nextC = (c: number, bits: number): number => (((c << 21) | (c >>> 11)) + bits) | 0;

function nextInteger(state: Int32Array): number {
  const b = state[1]!;
  const c = state[2]!;
  const value = (state[0]! + b + state[3]!++) | 0;
  state[0] = nextA(b);
  state[1] = nextB(c);
  state[2] = nextC(c, value);
  return value;
}

/** Strictly between 0 and 1. */
const nextUnit = (state: Int32Array): number => ((nextInteger(state) >>> 0) + 0.5) / 2 ** 32;

/** The state of the generator for a seed, which is any safe integer. */
export function seededState(seed: number): Int32Array {
  if (!Number.isSafeInteger(seed)) throw new RangeError(`A seed is a whole number, not ${seed}.`);
  const state = Int32Array.of(0, seed, Math.floor(seed / 2 ** 32), 1);
  for (let round = 0; round < 20; round++) nextInteger(state);
  return state;
}

// 256 layers of equal area cover half the bell; the base layer holds the tail beyond TAIL_START.
const [LAYERS, TAIL_START, LAYER_AREA] = [256, 3.654152885361009, 0.004928673233974655];
const bell = (x: number): number => Math.exp((-x * x) / 2);
const EDGES = new Float64Array(LAYERS + 1);
EDGES.set([LAYER_AREA / bell(TAIL_START), TAIL_START]);
for (let layer = 1; layer < LAYERS - 1; layer++)
  EDGES[layer + 1] = Math.sqrt(-2 * Math.log(bell(EDGES[layer]!) + LAYER_AREA / EDGES[layer]!));
const HEIGHTS = EDGES.map(bell);
/** The top 24 bits of an integer, made odd so that they are symmetric, times this give a point of the layer. */
const STEPS = EDGES.map((edge) => edge / 2 ** 24);
/** Up to this many steps from the centre, a point of a layer is under the bell for certain. */
const SURE_STEPS = Int32Array.from({ length: LAYERS }, (_, layer) => EDGES[layer + 1]! / STEPS[layer]!);

/** Handles the 1.5 % of draws that fall in the overhang of their layer or in the tail. */
function rareNormal(state: Int32Array, firstLayer: number, firstValue: number): number {
  for (let layer = firstLayer, value = firstValue; ;) {
    if (Math.abs(value) < EDGES[layer + 1]!) return value;
    while (layer === 0) {
      const beyond = -Math.log(nextUnit(state)) / TAIL_START;
      if (-2 * Math.log(nextUnit(state)) > beyond * beyond) return Math.sign(value) * (TAIL_START + beyond);
    }
    if (HEIGHTS[layer]! + nextUnit(state) * (HEIGHTS[layer + 1]! - HEIGHTS[layer]!) < bell(value)) return value;
    const bits = nextInteger(state);
    layer = bits & 255;
    value = ((bits >> 7) | 1) * STEPS[layer]!;
  }
}

/**
 * One integer serves the same link of two successive assemblies, the second with its halves swapped. Within an assembly
 * the links stay independent and uniform on 32 bits; the two neighbours are correlated by 2⁻¹⁵, which no figure shows.
 */
function addPair(index: number, bits: number, step: number): void {
  SUMS[index]! += bits * step;
  SUMS[index + 1]! += ((bits << 16) | (bits >>> 16)) * step;
}

function addUniform(sigma: number, state: Int32Array): void {
  const step = (sigma * UNIFORM_REACH) / 2 ** 31;
  let a = state[0]!,
    b = state[1]!,
    c = state[2]!,
    counter = state[3]!;
  // The loop is unrolled to four integers per iteration, since its overhead is a good part of the cost of a draw.
  for (let index = 0; index < LENGTH; index += 8) {
    let bits = (((a + b) | 0) + counter) | 0;
    a = nextA(b);
    b = nextB(c);
    c = nextC(c, bits);
    addPair(index, bits, step);
    bits = (((a + b) | 0) + counter + 1) | 0;
    a = nextA(b);
    b = nextB(c);
    c = nextC(c, bits);
    addPair(index + 2, bits, step);
    bits = (((a + b) | 0) + counter + 2) | 0;
    a = nextA(b);
    b = nextB(c);
    c = nextC(c, bits);
    addPair(index + 4, bits, step);
    bits = (((a + b) | 0) + counter + 3) | 0;
    a = nextA(b);
    b = nextB(c);
    c = nextC(c, bits);
    addPair(index + 6, bits, step);
    counter = (counter + 4) | 0;
  }
  state[0] = a;
  state[1] = b;
  state[2] = c;
  state[3] = counter;
}

// Rare draws are put aside and settled after the loop, which then has no call in it.
const [rareIndices, rareBits] = [new Int32Array(BLOCK), new Int32Array(BLOCK)];
const SCALED_STEPS = new Float64Array(LAYERS);

function addNormal(sigma: number, state: Int32Array): void {
  for (let layer = 0; layer < LAYERS; layer++) SCALED_STEPS[layer] = STEPS[layer]! * sigma;
  let a = state[0]!,
    b = state[1]!,
    c = state[2]!,
    counter = state[3]!,
    rare = 0;
  for (let index = 0; index < LENGTH; index++) {
    const bits = (((a + b) | 0) + counter) | 0;
    counter = (counter + 1) | 0;
    a = nextA(b);
    b = nextB(c);
    c = nextC(c, bits);
    const steps = (bits >> 7) | 1;
    const sure = SURE_STEPS[bits & 255]!;
    // |steps| ≤ sure, as one comparison of unsigned integers.
    if ((steps + sure) >>> 0 <= (sure << 1) >>> 0) SUMS[index]! += steps * SCALED_STEPS[bits & 255]!;
    else {
      rareIndices[rare] = index;
      rareBits[rare++] = bits;
    }
  }
  state[0] = a;
  state[1] = b;
  state[2] = c;
  state[3] = counter;
  for (let index = 0; index < rare; index++) {
    const bits = rareBits[index]!;
    SUMS[rareIndices[index]!]! += sigma * rareNormal(state, bits & 255, ((bits >> 7) | 1) * STEPS[bits & 255]!);
  }
}

/** Adds one draw of each term, in turn, to each of the `BLOCK` values. */
export function addTerms(block: Float64Array, terms: readonly Term[], state: Int32Array): void {
  SUMS.set(block);
  for (const { law, sigma } of terms) (law === 'uniform' ? addUniform : addNormal)(sigma, state);
  block.set(SUMS);
}

/** Adds one draw of a term to each of the `BLOCK` values. */
export const addTerm = (block: Float64Array, term: Term, state: Int32Array): void => addTerms(block, [term], state);
