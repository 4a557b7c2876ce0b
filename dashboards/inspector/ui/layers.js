import { choice } from './choice.js';
import { el, fill } from './dom.js';

/**
 * A choice of what to show below it. Each layer is made when it is first chosen.
 * @param {Record<string, () => HTMLElement>} makers The first is shown at the start.
 * @param {() => void} [onChange]
 */
export function layers(makers, onChange) {
  /** @type {Record<string, HTMLElement>} */
  const made = {};
  const names = Object.keys(makers);
  const body = el('div');
  const show = (/** @type {string} */ name) => fill(body, made[name] ??= makers[name]());
  show(names[0]);
  return [
    el('div', { class: 'actions' }, choice('View', names, names[0], (name) => {
      show(name);
      onChange?.();
    })),
    body,
  ];
}
