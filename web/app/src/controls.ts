// Buttons and forms that run something slow, and say what to do if it fails.
import { explain } from './errors.js';
import { element, fill, group, note, paragraph, type Child } from './dom.js';

type Action = () => unknown;

/** Larger files are refused before they are read. */
const MAX_FILE_BYTES = 32 << 20;

export function problem(error: unknown): HTMLElement {
  const { cause, nextStep } = explain(error);
  const shown = note('bad', paragraph(cause), nextStep && paragraph(element('strong', {}, nextStep)));
  shown.setAttribute('role', 'alert');
  return shown;
}

/** Runs one action at a time for a set of buttons. They are not `disabled` meanwhile, which would drop the keyboard's focus. */
function runner(buttons: HTMLElement[], problems: HTMLElement): (action: Action) => Promise<void> {
  let isBusy = false;
  const setBusy = (busy: boolean) => {
    isBusy = busy;
    for (const button of buttons) button.setAttribute('aria-disabled', String(busy));
  };
  return async (action) => {
    if (isBusy) return;
    setBusy(true);
    fill(problems);
    try {
      await action();
    } catch (error) {
      fill(problems, problem(error));
      problems.scrollIntoView({ block: 'nearest' });
    } finally {
      setBusy(false);
    }
  };
}

/** A row of buttons, by their labels. With `lead`, the first stands out. */
export function buttons(actions: Record<string, Action>, { lead = true } = {}): HTMLElement {
  const problems = group();
  const row: HTMLElement[] = [];
  const run = runner(row, problems);
  for (const [label, action] of Object.entries(actions)) {
    const button = element('button', { type: 'button', class: lead && row.length === 0 ? 'primary' : '' }, label);
    button.addEventListener('click', () => run(action));
    row.push(button);
  }
  return group(element('div', { class: 'buttons' }, ...row), problems);
}

/** What was entered in a form, by the fields' names. */
export interface Entered {
  text(name: string): string;
  file(name: string): Promise<Uint8Array>;
}

export function form(fields: Child[], label: string, submit: (entered: Entered) => unknown): HTMLFormElement {
  const problems = group();
  const button = element('button', { class: 'primary' }, label);
  const run = runner([button], problems);
  const made = element('form', {}, ...fields, element('div', { class: 'buttons' }, button), problems);
  made.addEventListener('submit', (event) => {
    event.preventDefault();
    const data = new FormData(made);
    const entered: Entered = {
      text: (name) => String(data.get(name) ?? ''),
      async file(name) {
        const file = data.get(name) as File;
        if (file.size > MAX_FILE_BYTES) throw new Error(`that file is over ${MAX_FILE_BYTES >> 20} MiB. Check which file you chose`);
        return new Uint8Array(await file.arrayBuffer());
      },
    };
    void run(() => submit(entered));
  });
  return made;
}

export function field(label: string, name: string, options: { hint?: string; isOptional?: boolean } & Record<string, string | boolean | undefined> = {}): HTMLElement {
  const { hint, isOptional, ...rest } = options;
  // Spelling and form history would send what is typed, or keep it unsealed.
  const input = element('input', { name, autocomplete: 'off', autocapitalize: 'off', spellcheck: 'false', ...(rest as Record<string, string>) });
  input.required = !isOptional;
  return element('label', {}, label, hint && element('span', { class: 'faint' }, hint), input);
}

/** A radio button or a checkbox, with all of its label to press. */
export function option(type: 'radio' | 'checkbox', name: string, value: string, ...label: Child[]): HTMLElement {
  const input = element('input', { type, name, value });
  input.required = type === 'radio';
  return element('label', { class: 'option' }, input, element('span', {}, ...label));
}
