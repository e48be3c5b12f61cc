// A static host on loopback, which is all that the app needs.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const APP = fileURLToPath(new URL('../app/dist', import.meta.url));
/** @type {Record<string, string>} */
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml', '.json': 'application/json' };

/**
 * Serves the app, and beside it the files in `folder`. It keeps no program from ending.
 * @param {string} folder
 * @param {number} port or 0 for any
 * @returns {Promise<string>} its URL
 */
export async function host(folder, port) {
  const server = createServer(async (request, response) => {
    // Parsing resolves every `..`, and nothing is decoded afterwards.
    const { pathname } = new URL(`http://host${request.url}`);
    const name = pathname === '/' ? 'index.html' : pathname;
    const body = await Promise.any([APP, folder].map((root) => readFile(path.join(root, name)))).catch(() => undefined);
    response.writeHead(body ? 200 : 404, { 'content-type': TYPES[path.extname(name)] ?? 'application/octet-stream', connection: 'close' }).end(body);
  });
  await once(server.listen(port, '127.0.0.1').unref(), 'listening');
  return `http://127.0.0.1:${/** @type {import('node:net').AddressInfo} */ (server.address()).port}/`;
}
