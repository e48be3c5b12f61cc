import type { Endpoint } from 'comlink';
import { serve } from './worker.js';

async function fetchModule(): Promise<ArrayBuffer> {
  // Not as a stream, which takes a content type that some static hosts do not give.
  const response = await fetch(new URL('./wasm/maacew_bg.wasm', import.meta.url));
  if (!response.ok) throw new Error(`cannot load the WebAssembly module: HTTP status ${response.status}`);
  return response.arrayBuffer();
}

// The DOM's types take `self` for a window.
serve(self as unknown as Endpoint, fetchModule());
