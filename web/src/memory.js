// The memory of the evaluator, at a size that this device can bear.

const PAGE_BYTES = 2 ** 16;
/** The stack and the constants. `web/build` gives the linker the same size. */
const INITIAL_BYTES = 68 * 2 ** 20;
/** Sizes in the module have 32 bits, and must stay positive. */
const USUAL_BYTES = 2 ** 31;
/** iOS closes a tab that nears 1 GiB, with no error to catch. An attempt also copies the memory. */
const BYTES_ON_IOS = 2 ** 29;

/**
 * An iPad says that it is a Mac, and only its touch screen tells it from one.
 * @param {{userAgent: string, maxTouchPoints: number}} device
 * @returns {number}
 */
export function allowedBytes({ userAgent, maxTouchPoints }) {
  const isIos =
    /iPhone|iPad/.test(userAgent) || (/Macintosh/.test(userAgent) && maxTouchPoints > 1);
  return isIos ? BYTES_ON_IOS : USUAL_BYTES;
}

/**
 * A browser may refuse a maximum that it cannot reserve, so that is halved until it fits.
 * @param {number} bytes
 * @returns {{memory: WebAssembly.Memory, bytes: number}}
 */
export function makeMemory(bytes) {
  try {
    const pages = { initial: INITIAL_BYTES / PAGE_BYTES, maximum: bytes / PAGE_BYTES };
    return { memory: new WebAssembly.Memory(pages), bytes };
  } catch (refusal) {
    if (!(refusal instanceof RangeError) || bytes / 2 < INITIAL_BYTES) throw refusal;
    return makeMemory(bytes / 2);
  }
}
