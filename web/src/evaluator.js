// The page's handle on the worker. It holds a copy of the variables and the files, from which a new
// worker starts whenever one is stopped or breaks.

/** @import { Assistance, Files, Output, Report, Request, Variables } from "./protocol.js" */

import { allowedBytes } from "./memory.js";

/** @typedef {(output: Output) => void} Listener */

/** @returns {Promise<WebAssembly.Module>} */
export async function compile() {
  const response = await fetch(new URL("cofactor.wasm.xz", import.meta.url));
  if (!response.ok || !response.body) throw new Error(`${response.url}: status ${response.status}`);
  const unpacked = new window["xz-decompress"].XzReadableStream(response.body);
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
}

export class Evaluator {
  /** @type {Worker | undefined} */
  #worker;
  /** @type {Promise<unknown>} */
  #lastTurn = Promise.resolve();
  /** @type {((report: Report) => void) | undefined} */
  #receive;
  /**
   * What a new worker said while no entry was running.
   * @type {Output[]}
   */
  #unheard = [];

  /**
   * @param {Promise<WebAssembly.Module>} module
   * @param {{variables: Variables, files: Files}} state which it keeps up to date
   * @param {boolean} isPlain whether entries are scripts, with results in the format `plain`
   */
  constructor(module, state, isPlain = false) {
    this.module = module;
    this.state = state;
    this.isPlain = isPlain;
  }

  /**
   * Resolves to false if the entry is unfinished, which one that `isWhole` never is.
   * @param {{entry: string, width: number, isWhole: boolean}} request
   * @param {Listener} listener
   * @returns {Promise<boolean>}
   */
  async run(request, listener) {
    return (await this.#ask({ type: "run", ...request }, listener)) !== false;
  }

  /**
   * @param {string} text the entry up to the cursor
   * @returns {Promise<Assistance | undefined>}
   */
  async assist(text) {
    return /** @type {Assistance | undefined} */ (await this.#ask({ type: "assist", text }));
  }

  /**
   * @param {string} name
   * @param {Uint8Array<ArrayBuffer>} bytes
   */
  async addFile(name, bytes) {
    this.state.files.set(name, bytes);
    await this.#ask({ type: "file", name, bytes });
  }

  /** Ends the request that is running. */
  stop() {
    this.#receive?.({ type: "note", text: "stopped; your variables are kept" });
    this.#receive?.({ type: "done", broken: true });
  }

  close() {
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  /**
   * @param {Request} request
   * @param {Listener} [listener]
   * @returns {Promise<unknown>}
   */
  #ask(request, listener) {
    const hear = listener ?? ((output) => this.#unheard.push(output));
    const turn = this.#lastTurn.then(async () => {
      for (const output of this.#unheard.splice(0)) hear(output);
      if (!this.#worker) await this.#start(hear);
      return this.#worker ? this.#send(this.#worker, request, hear) : undefined;
    });
    this.#lastTurn = turn;
    return turn;
  }

  /** @param {Listener} hear */
  async #start(hear) {
    const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    const module = await this.module.catch(String);
    if (typeof module === "string") {
      worker.terminate();
      hear({ type: "error", message: `the evaluator could not be loaded: ${module}` });
      return;
    }
    worker.onmessage = (event) => {
      if (worker === this.#worker) this.#receive?.(event.data);
    };
    worker.onerror = () => {
      this.#receive?.({ type: "error", message: "the evaluator could not be started" });
      this.#receive?.({ type: "done", broken: true });
    };
    this.#worker = worker;
    const { variables, files } = this.state;
    const memoryBytes = allowedBytes(navigator);
    const request = { module, memoryBytes, isPlain: this.isPlain, variables, files };
    await this.#send(worker, { type: "start", ...request }, hear);
  }

  /**
   * @param {Worker} worker
   * @param {Request} request
   * @param {Listener} hear
   * @returns {Promise<unknown>}
   */
  #send(worker, request, hear) {
    return new Promise((resolve) => {
      this.#receive = (report) => {
        if (report.type === "done") {
          this.#receive = undefined;
          if (report.broken) this.close();
          resolve(report.answer);
        } else if (report.type === "variable") {
          if (report.saved === undefined) this.state.variables.delete(report.name);
          else this.state.variables.set(report.name, report.saved);
        } else {
          if (report.type === "file") this.state.files.set(report.name, report.bytes);
          hear(report);
        }
      };
      worker.postMessage(request);
    });
  }
}
