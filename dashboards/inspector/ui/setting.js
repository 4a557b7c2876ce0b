import { copyButton } from './copy-button.js';
import { el } from './dom.js';

/** @param {string} json A piece of the settings file, shown with a button that copies it. */
export function setting(json) {
  // Spaces let it wrap between its parts.
  const spaced = JSON.stringify(JSON.parse(json), null, 1).replace(/\n */g, ' ');
  return el('div', { class: 'setting' }, el('code', {}, spaced), copyButton('Copy', spaced));
}
