// Arguments for the module. Its glue checks no type: a wrong one would arrive as zeros, or stop the worker.
import { MaacewError } from './error.js';

export function text(value: string): string {
  if (typeof value !== 'string') throw new MaacewError(`expected a string, and got ${typeof value}`);
  return value;
}

export function bytes(value: Uint8Array): Uint8Array {
  if (!(value instanceof Uint8Array)) throw new MaacewError(`expected a Uint8Array, and got ${typeof value}`);
  return value;
}

/** JSON with large numbers as decimal strings, and bytes as hex. */
export function toJson(value: unknown): string {
  return JSON.stringify(value ?? null, function (this: Record<string, unknown>, key, converted: unknown) {
    // A Buffer has converted itself by now.
    const own = this[key];
    if (own instanceof Uint8Array) return `0x${Array.from(own, (byte) => byte.toString(16).padStart(2, '0')).join('')}`;
    return typeof converted === 'bigint' ? converted.toString() : converted;
  });
}
