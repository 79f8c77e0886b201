// The worker: one evaluator, which answers one request after another.

/** @import { Failure, Request } from "./protocol.js" */

import { initSync, Page } from "./cofactor.js";
import { Abandoned, connect } from "./host.js";
import { makeMemory } from "./memory.js";

/** @type {Page} */
let page;
/** @type {import("./protocol.js").Files} */
let files;

/**
 * @param {Request} request
 * @returns {unknown}
 */
function answer(request) {
  switch (request.type) {
    case "start": {
      files = request.files;
      const { memory, bytes } = makeMemory(request.memoryBytes);
      initSync({ module: request.module, memory });
      connect(memory, files);
      page = new Page(crypto.getRandomValues(new BigUint64Array(1))[0], request.isPlain, bytes);
      for (const [name, saved] of request.variables) page.restore(name, saved);
      return undefined;
    }
    case "run":
      return page.run(request.entry, request.width, request.isWhole);
    case "assist":
      return JSON.parse(page.assist(request.text));
    case "file":
      files.set(request.name, request.bytes);
      return undefined;
  }
}

/**
 * @param {unknown} thrown
 * @returns {Failure}
 */
function failure(thrown) {
  if (thrown instanceof Abandoned) return JSON.parse(thrown.message);
  const cause = String(thrown);
  // The browser's stack runs out, or else the one in the module's memory, which lies at its start.
  if (/call stack|recursion|out of bounds/i.test(cause)) {
    return { type: "error", message: "the recursion is too deep for a browser" };
  }
  // A panic is abandoned, so only a failed allocation ends in this trap.
  if (thrown instanceof RangeError || /unreachable/i.test(cause)) {
    return { type: "error", message: "the values in memory are too large for a browser" };
  }
  return { type: "error", message: `the evaluator failed: ${cause}` };
}

addEventListener("message", async (/** @type {MessageEvent<Request>} */ event) => {
  try {
    postMessage({ type: "done", answer: answer(event.data) });
  } catch (thrown) {
    postMessage(failure(await thrown));
    postMessage({ type: "done", broken: true });
  }
});
