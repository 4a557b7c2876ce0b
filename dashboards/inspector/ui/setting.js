import { copyButton } from './copy-button.js';
import { el } from './dom.js';

/** @param {string} json A piece of the settings file, shown with a button that copies it. */
export const setting = json => el('div', { class: 'setting' }, el('code', {}, json), copyButton('Copy', json));
