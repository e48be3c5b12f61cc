// Asking a node, whichever way the caller reaches it.

/** A wallet's provider, or a viem client. */
export interface Eip1193Provider {
  request(request: { method: never; params?: never }): Promise<unknown>;
}

/** A provider, or the http or https URL of a node. */
export type Node = Eip1193Provider | string;

/** What a node said. `Answer` in wasm/src/node.rs reads it. */
type NodeAnswer = { result: unknown } | { error: RpcError } | { http: { status: number; body: string } };

interface RpcError {
  code: number;
  message: string;
  data?: unknown;
}

/** As much of an error as providers and viem are known to fill in. */
interface Thrown {
  code?: unknown;
  status?: unknown;
  message?: string;
  details?: string;
  data?: unknown;
  cause?: Thrown;
}

/** Causes are followed no deeper, in case they go in a circle. */
const DEEPEST_CAUSE = 8;
/** viem's code for a failure that no node reported. */
const UNKNOWN_TO_VIEM = -1;

/** Answers a JSON-RPC request. It throws if no answer came, and the request is then repeated. */
export async function askNode(node: Node, request: string, send: (url: string, body: string) => Promise<Response>): Promise<NodeAnswer> {
  if (typeof node === 'string') {
    const response = await send(node, request);
    if (!response.ok) return { http: { status: response.status, body: await response.text() } };
    const { result = null, error } = await response.json();
    return error ? { error } : { result };
  }
  const { method, params } = JSON.parse(request);
  try {
    return { result: (await node.request({ method, params } as never)) ?? null };
  } catch (thrown) {
    const refusal = refusalIn(thrown as Thrown);
    if (refusal) return refusal;
    // Its words are left out, as viem's quote the URL, which may hold an API key.
    throw new Error('the provider gave no answer', { cause: thrown });
  }
}

/** The node's own refusal, from under whatever has been wrapped around it. */
function refusalIn(thrown: Thrown | undefined): NodeAnswer | undefined {
  let found: NodeAnswer | undefined;
  for (let depth = 0; thrown && depth < DEEPEST_CAUSE; thrown = thrown.cause, depth++) {
    const { code, status, data } = thrown;
    const message = thrown.details ?? thrown.message ?? '';
    if (typeof code === 'number' && code !== UNKNOWN_TO_VIEM) found = { error: { code, message, data } };
    else if (typeof status === 'number') found = { http: { status, body: message } };
  }
  return found;
}
