// Gives each of the app's long jobs a worker of its own. Ending the worker cancels the job at
// once, and gives back all its memory.

import { translations } from "./translations.js";

/**
 * @typedef {object} Parts What a worker is made from.
 * @property {string} script
 * @property {(name: import("./wasm.js").ModuleName) => Promise<Blob>} wasm
 */

/** @type {Parts} */
let parts;
/** A page that runs from a file may start a worker only from a blob. @type {string | undefined} */
let scriptAddress;

/** @param {Parts} given */
export function prepareJobs(given) {
  parts = given;
}

/**
 * The answer is refused with "no-workbooks" where that module cannot be had.
 * @param {Uint8Array} packed Valid only during this call.
 * @param {boolean} needsWorkbooks
 * @param {(done: number) => void} onProgress
 * @param {(answer: Uint8Array) => void} onInterim Takes an answer that will do if the job is stopped.
 * @returns {{ answer: Promise<Uint8Array>, stop: () => void }}
 */
export function startJob(packed, needsWorkbooks, onProgress, onInterim) {
  const job = packed.slice();
  /** @type {Worker | undefined} */
  let worker;
  let isStopped = false;

  /** @returns {Promise<Uint8Array>} */
  async function run() {
    const app = await parts.wasm("sabil");
    const workbooks = needsWorkbooks ? await parts.wasm("workbooks").catch(() => Promise.reject("no-workbooks")) : undefined;
    if (isStopped) throw new Error("stopped");
    scriptAddress ??= URL.createObjectURL(new Blob([parts.script], { type: "text/javascript" }));
    const started = (worker = new Worker(scriptAddress));
    return new Promise((resolve, reject) => {
      /** @param {MessageEvent<import("./job-worker.js").Report>} message */
      started.onmessage = ({ data }) => {
        if (isStopped) return;
        if ("done" in data) onProgress(data.done);
        else if ("interim" in data) onInterim(data.interim);
        else if ("answer" in data) resolve(data.answer);
        else reject(new Error(data.failure));
      };
      started.onerror = started.onmessageerror = reject;
      started.postMessage({ job, app, workbooks, translations }, [job.buffer]);
    });
  }

  const stop = () => {
    isStopped = true;
    worker?.terminate();
  };
  return { answer: run(), stop };
}
