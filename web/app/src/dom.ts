// Building the page. Strings only ever become text nodes, and the page's policy refuses HTML from a string.

export type Child = Node | string | false | null | undefined;

/** An element with these attributes and children. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  fill(made, ...children);
  return made;
}

export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren(...children.filter((child) => typeof child === 'string' || child instanceof Node));
}

/** The same, and takes the keyboard there, since what had the focus may be gone. */
export function reveal(parent: Element, ...children: Child[]): void {
  fill(parent, ...children);
  const first = parent.querySelector<HTMLElement>('h1, h2, h3, .note');
  first?.setAttribute('tabindex', '-1');
  first?.focus();
}

export const paragraph = (...children: Child[]) => element('p', {}, ...children);
export const faint = (...children: Child[]) => element('p', { class: 'faint' }, ...children);
export const code = (text: string) => element('code', {}, text);
export const group = (...children: Child[]) => element('div', {}, ...children);
export const subheading = (text: string) => element('h3', {}, text);

export function card(title: Child, ...children: Child[]): HTMLElement {
  return element('section', { class: 'card' }, element('h2', {}, title), ...children);
}

export function note(tone: 'good' | 'warn' | 'bad', ...children: Child[]): HTMLElement {
  return element('div', { class: `note ${tone}` }, ...children);
}

export function list(items: Child[]): HTMLElement {
  return element('ul', {}, ...items.map((item) => element('li', {}, item)));
}

export function facts(rows: Record<string, Child>): HTMLElement {
  const pairs = Object.entries(rows).flatMap(([name, value]) => [element('dt', {}, name), element('dd', {}, value)]);
  return element('dl', {}, ...pairs);
}

/** A stranger's words. Characters that would hide or reorder text are spelt out. */
export function foreign(text: string): HTMLElement {
  const spelt = text.replace(/(?![\n\t\u200d])[\p{Cc}\p{Cf}]/gu, (unseen) => `\\u{${unseen.codePointAt(0)?.toString(16)}}`);
  return element('bdi', {}, spelt);
}

/** Offers bytes as a file to save. */
export function download(name: string, bytes: Uint8Array): void {
  const href = URL.createObjectURL(new Blob([bytes as BlobPart], { type: 'application/octet-stream' }));
  element('a', { href, download: name }).click();
  // Some browsers read it only once the user has chosen a place.
  setTimeout(() => URL.revokeObjectURL(href), 600_000);
}
