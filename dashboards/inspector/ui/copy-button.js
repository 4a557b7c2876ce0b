import { el, fill } from './dom.js';
import { icon } from './icons.js';

/**
 * A button that copies text. Browsers offer the clipboard only over HTTPS and on localhost; elsewhere there is no button.
 * @param {string} label
 * @param {string} text
 */
export function copyButton(label, text) {
  const caption = el('span', { 'aria-live': 'polite' }, label);

  async function copy() {
    fill(caption, await navigator.clipboard.writeText(text).then(() => 'Copied', () => 'The browser refused'));
    setTimeout(() => fill(caption, label), 1500);
  }

  return isSecureContext && el('button', { type: 'button', onclick: copy }, icon('copy'), caption);
}
