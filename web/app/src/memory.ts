// What the page remembers across a reload. None of it is secret: no key, no choice, and no stakeholder's delegate.

const PREFIX = 'maacew/1/';

/** One remembered text. */
export function remembered(...name: (string | number | bigint)[]): { get(): string | null; set(text: string): void; clear(): void } {
  const key = PREFIX + name.join('/');
  return {
    get: () => localStorage.getItem(key),
    set: (text) => localStorage.setItem(key, text),
    clear: () => localStorage.removeItem(key),
  };
}
