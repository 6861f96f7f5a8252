// Runs in a worker: performs one job with the app's own wasm.

import { translations } from "./translations.js";

/** @typedef {{ done: number } | { interim: Uint8Array } | { answer: Uint8Array } | { failure: string }} Report */
/** @typedef {{ default: (options: { module_or_path: ArrayBuffer }) => Promise<unknown> }} Bindings From wasm-bindgen. */
/** @typedef {(call: Uint8Array) => Uint8Array | undefined} AskWorkbooks */

const REPORT_EVERY_MS = 40;

/** @param {Report} report @param {Transferable[]} [transfer] */
const send = (report, transfer = []) => postMessage(report, { transfer });

/**
 * @param {Bindings & { performJob: (job: Uint8Array, onProgress: (done: number) => void, onInterim: (answer: Uint8Array) => void, ask: AskWorkbooks) => Uint8Array | undefined }} app
 * @param {Bindings & { answer: AskWorkbooks }} workbooks
 */
export function awaitJob(app, workbooks) {
  let reportedAt = -Infinity;
  /** @param {number} done */
  const onProgress = (done) => {
    if (performance.now() - reportedAt < REPORT_EVERY_MS) return;
    reportedAt = performance.now();
    send({ done });
  };

  /** @param {MessageEvent<{ job: Uint8Array, app: Blob, workbooks?: Blob, translations: Map<string, string> }>} message */
  onmessage = async ({ data }) => {
    try {
      data.translations.forEach((text, language) => translations.set(language, text));
      await app.default({ module_or_path: await data.app.arrayBuffer() });
      if (data.workbooks) await workbooks.default({ module_or_path: await data.workbooks.arrayBuffer() });
      const answer = app.performJob(data.job, onProgress, (interim) => send({ interim }), workbooks.answer);
      if (!answer) throw new Error("The job could not be read.");
      send({ answer }, [answer.buffer]);
    } catch (error) {
      send({ failure: String(error) });
    }
  };
}
