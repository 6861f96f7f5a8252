// Gets the wasm: from the site, or from the page that holds it.

/**
 * @param {{ url: string, size: number }} download
 * @param {(fraction: number) => void} progress
 */
export async function downloadWasm({ url, size }, progress) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url}: ${response.status} ${response.statusText}`);
  // Counting a copy leaves the browser free to compile the original as it arrives, and to report its errors.
  count(response.clone(), (bytes) => progress(bytes / size)).catch(() => {});
  return response;
}

/** @param {Response} response @param {(bytes: number) => void} report */
async function count(response, report) {
  const reader = response.body?.getReader();
  let bytes = 0;
  for (let chunk; (chunk = (await reader?.read())?.value); ) report((bytes += chunk.length));
}

/** In sabil.html the wasm comes last, gzipped and in base64. */
export async function unpackWasm() {
  if (document.readyState === "loading") {
    await new Promise((parsed) => document.addEventListener("DOMContentLoaded", parsed));
  }
  const holder = document.getElementById("wasm");
  const binary = atob(holder?.textContent ?? "");
  holder?.remove();
  const packed = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i++) packed[i] = binary.charCodeAt(i);
  return new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}
