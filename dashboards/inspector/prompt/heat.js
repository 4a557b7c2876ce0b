import { el } from '../ui/dom.js';

/** @param {number} relevance From 0 to 1. Gives one of ten shades; the tiers change at 0.2 and just above 0.5. */
export function heat(relevance) {
  return relevance > 0.5 ? `high heat-${Math.min(Math.floor(relevance * 10), 9)}` : `heat-${Math.min(Math.floor(relevance * 10), 4)}`;
}

/** @type {(text: string, relevance: number) => HTMLElement} */
export const wordChip = (text, relevance) => el('bdi', { class: `chip ${heat(relevance)}` }, text);

/** How to read a heat map. */
export function legend() {
  return el('p', { class: 'legend' },
    el('span', {}, wordChip('low', 0), wordChip('medium', 0.4), wordChip('high', 0.9), ' relevance'),
    el('del', { class: 'word' }, 'stripped'),
    el('span', { class: 'taps' }, 'Tap a word for its scores.'),
    el('span', { class: 'keys', id: 'heat-map-keys' }, 'Point at a word, or use the arrow keys. Enter skips to the next high one.'));
}
