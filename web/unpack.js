// A worker that undoes internal/dev/squeeze. It is sent a packed program in pieces, and then null. It answers with the
// module's bytes, or with null if they are cut off or damaged. It works while the download goes on.
"use strict";

// The places of the probabilities, as the LZMA specification groups them. They are for lc = 3, lp = 0 and pb = 2.
const lzmaProperties = 0x5d;
const positions = 4;
const states = 12;
const isMatch = 0;
const isRep = isMatch + states * positions;
const isRepG0 = isRep + states;
const isRepG1 = isRepG0 + states;
const isRepG2 = isRepG1 + states;
const isRep0Long = isRepG2 + states;
const posSlots = isRep0Long + states * positions;
const posSpecial = posSlots + 4 * 64;
const align = posSpecial + 128;
const lengthsSize = 2 + 2 * positions * 8 + 256;
const matchLengths = align + 16;
const repLengths = matchLengths + lengthsSize;
const literals = repLengths + lengthsSize;
const probabilities = new Uint16Array(literals + 8 * 0x300).fill(1024);

const headerSize = 18; // with the range decoder's first five bytes
const longestSymbol = 32; // in bytes of input
const firstStateAfterMatch = 7;

// The range decoder's two unsigned numbers. In variables, a browser would box them.
const coder = new Uint32Array([0xffffffff, 0]);
const range = 0;
const code = 1;

let input = new Uint8Array(0);
let read = 0;
/** @type {Uint8Array | null} */
let output = null;
let written = 0;
let state = 0;
const distances = new Int32Array(4); // the last four, less one

function normalise() {
  if (coder[range] >>> 24 !== 0) return;
  coder[range] <<= 8;
  coder[code] = (coder[code] << 8) | input[read++];
}

/**
 * @param {number} place of its probability
 * @returns {number}
 */
function bit(place) {
  const probability = probabilities[place];
  const bound = Math.imul(coder[range] >>> 11, probability) >>> 0;
  const isZero = coder[code] < bound;
  if (isZero) {
    coder[range] = bound;
    probabilities[place] += (2048 - probability) >> 5;
  } else {
    coder[range] -= bound;
    coder[code] -= bound;
    probabilities[place] -= probability >> 5;
  }
  normalise();
  return isZero ? 0 : 1;
}

/** @type {(count: number) => number} */
function directBits(count) {
  let value = 0;
  for (let i = 0; i < count; i++) {
    coder[range] >>>= 1;
    const isOne = coder[code] >= coder[range];
    if (isOne) coder[code] -= coder[range];
    value = 2 * value + (isOne ? 1 : 0);
    normalise();
  }
  return value;
}

/** @type {(place: number, count: number) => number} */
function bitTree(place, count) {
  let node = 1;
  for (let i = 0; i < count; i++) node = 2 * node + bit(place + node);
  return node - (1 << count);
}

/** @type {(place: number, count: number) => number} */
function reverseBitTree(place, count) {
  let node = 1;
  let value = 0;
  for (let i = 0; i < count; i++) {
    node = 2 * node + bit(place + node);
    value |= (node & 1) << i;
  }
  return value;
}

/** @type {(place: number, position: number) => number} a match's length, less two */
function matchLength(place, position) {
  if (!bit(place)) return bitTree(place + 2 + 8 * position, 3);
  if (!bit(place + 1)) return 8 + bitTree(place + 2 + 8 * (positions + position), 3);
  return 16 + bitTree(place + 2 + 16 * positions, 8);
}

/** @type {(length: number) => number} */
function matchDistance(length) {
  const slot = bitTree(posSlots + 64 * Math.min(length, 3), 6);
  if (slot < 4) return slot;
  const count = (slot >> 1) - 1;
  const base = (2 | (slot & 1)) << count;
  if (slot < 14) return base + reverseBitTree(posSpecial + base - slot, count);
  return base + 16 * directBits(count - 4) + reverseBitTree(align, 4);
}

function literal() {
  const place = literals + 0x300 * (written > 0 ? output[written - 1] >> 5 : 0);
  let symbol = 1;
  // After a match, the byte that would have continued it is the context, for as long as the two agree.
  let agrees = state >= firstStateAfterMatch;
  const continuation = agrees ? output[written - distances[0] - 1] : 0;
  for (let shift = 7; shift >= 0; shift--) {
    const expected = (continuation >> shift) & 1;
    const found = bit(place + (agrees ? 0x100 * (1 + expected) : 0) + symbol);
    symbol = 2 * symbol + found;
    agrees &&= found === expected;
  }
  output[written++] = symbol;
  state = state < 4 ? 0 : state - (state < 10 ? 3 : 6);
}

/** @type {(distance: number, displaced: number) => void} */
function makeLatest(distance, displaced) {
  for (let i = displaced; i > 0; i--) distances[i] = distances[i - 1];
  distances[0] = distance;
}

/** @type {(position: number) => number} how many bytes are to be copied from the latest distance */
function match(position) {
  const followsLiteral = state < firstStateAfterMatch;
  if (!bit(isRep + state)) {
    const length = matchLength(matchLengths, position);
    makeLatest(matchDistance(length), 3);
    state = followsLiteral ? 7 : 10;
    return length + 2;
  }
  if (bit(isRepG0 + state)) {
    const earlier = bit(isRepG1 + state) ? 2 + bit(isRepG2 + state) : 1;
    makeLatest(distances[earlier], earlier);
  } else if (!bit(isRep0Long + positions * state + position)) {
    state = followsLiteral ? 9 : 11;
    return 1;
  }
  state = followsLiteral ? 8 : 11;
  return matchLength(repLengths, position) + 2;
}

function readHeader() {
  if (input[0] !== lzmaProperties) throw new Error("this is no packed program");
  const header = new DataView(input.buffer);
  output = new Uint8Array(header.getUint32(5, true));
  coder[code] = header.getUint32(headerSize - 4);
  read = headerSize;
}

/** @param {number} reserve how many bytes of input to leave, since a symbol cannot stop halfway */
function decode(reserve) {
  const out = output;
  while (written < out.length && read + reserve <= input.length) {
    const position = written & (positions - 1);
    if (!bit(isMatch + positions * state + position)) {
      literal();
      continue;
    }
    const end = written + match(position);
    const distance = distances[0] + 1;
    for (let at = written; at < end; at++) out[at] = out[at - distance];
    written = end;
  }
}

/** @param {Uint8Array} piece */
function receive(piece) {
  const rest = input.subarray(read);
  input = new Uint8Array(rest.length + piece.length);
  input.set(rest);
  input.set(piece, rest.length);
  read = 0;
  if (!output && input.length >= headerSize) readHeader();
  if (output) decode(longestSymbol);
}

/**
 * Undoes filter.go, which names the opcodes.
 * @param {Uint8Array} module
 */
function unfilter(module) {
  let at = 8;
  const number = () => {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      value += scale * (module[at] & 127);
      if (!(module[at++] > 127)) return value;
    }
  };
  const skip = (/** @type {number} */ count) => {
    while (count > 0) if (!(module[at++] > 127)) count--;
  };
  /** @type {(start: number, value: number) => number} what the digits from start on then hold */
  const overwrite = (start, value) => {
    for (let i = start; i < at; i++, value = Math.floor(value / 128)) module[i] = (module[i] & 128) | (value & 127);
    at = start;
    return number();
  };

  while (module[at++] !== 10) {
    const size = number();
    at += size;
    if (at >= module.length) throw new Error("the program has no code");
  }
  number();
  let address = 0;
  for (let functions = number(); functions > 0; functions--) {
    const end = number() + at;
    skip(2 * number());
    let depth = 0;
    for (let before = 0, op; at < end; before = ((before << 8) | op) & 0xffff) {
      op = module[at++];
      const start = at;
      if (op === 0x42 && before === 0x2420) {
        const step = number();
        if (at - start >= 3 && at - start <= 5) address = overwrite(start, address + step);
      } else if (op >= 0x02 && op <= 0x04) {
        depth++;
        skip(1);
      } else if (op === 0x0b) {
        depth--;
      } else if (op === 0x0c || op === 0x0d) {
        overwrite(start, depth - number());
      } else if (op === 0x0e) {
        for (let count = number(), target = 0; count >= 0; count--) target = overwrite(at, target + number());
      } else if (op === 0x43 || op === 0x44) {
        at += op === 0x43 ? 4 : 8;
      } else if (op === 0xfc) {
        skip({ 10: 2, 11: 1 }[number()] ?? 0);
      } else if (op === 0x11 || (op >= 0x28 && op <= 0x3e)) {
        skip(2);
      } else if (op === 0x10 || (op >= 0x20 && op <= 0x24) || (op >= 0x3f && op <= 0x42)) {
        skip(1);
      }
    }
  }
}

/** @returns {ArrayBuffer} */
function finish() {
  decode(0);
  if (written !== output.length || read > input.length) throw new Error("the program is cut off");
  unfilter(output);
  return output.buffer;
}

onmessage = ({ data }) => {
  try {
    if (data) return receive(data);
    const module = finish();
    postMessage(module, [module]);
  } catch {
    postMessage(null);
  }
};
