import { serve } from './worker.js';

async function fetchModule(): Promise<ArrayBuffer> {
  // Not as a stream, which takes a content type that some static hosts do not give.
  const response = await fetch(new URL('./wasm/maacew_bg.wasm', import.meta.url));
  if (!response.ok) throw new Error(`cannot load the WebAssembly module: HTTP status ${response.status}`);
  return response.arrayBuffer();
}

serve(
  {
    post: (message) => postMessage(message),
    listen: (receive) => addEventListener('message', (event) => receive(event.data)),
  },
  fetchModule(),
);
