import { el } from './dom.js';
import { capitalized } from './format.js';

/**
 * A row of radio buttons, drawn as one control.
 * @param {string} label
 * @param {string[]} values
 * @param {string} initial
 * @param {(value: string) => void} onChange
 */
export function choice(label, values, initial, onChange) {
  return el('div', { class: 'choice', role: 'radiogroup', 'aria-label': label },
    values.map(value => el('label', {},
      el('input', { type: 'radio', name: label, checked: value === initial, onchange: () => onChange(value) }),
      capitalized(value))));
}
