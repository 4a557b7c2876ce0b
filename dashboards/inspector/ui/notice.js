import { el } from './dom.js';
import { icon } from './icons.js';

/** @import { Child } from './dom.js' */
/** @import { IconName } from './icons.js' */

/**
 * A line above content that is still worth reading.
 * @param {'info' | 'error'} kind
 * @param {string} title
 * @param {...Child} detail
 */
export function notice(kind, title, ...detail) {
  return el('div', { class: `notice ${kind}`, role: kind === 'error' && 'alert' },
    icon(kind),
    el('p', {}, el('strong', {}, title), ' ', detail));
}

/**
 * Stands in for content that is not there, and says what to do about it.
 * @param {IconName} symbol
 * @param {string} title
 * @param {...Child} detail
 */
export function blank(symbol, title, ...detail) {
  return el('div', { class: 'card blank' }, icon(symbol), el('h2', {}, title), detail);
}

/** Stands in for content on its way. */
export function loading() {
  return el('p', { class: 'loading', role: 'status' }, 'Loading…');
}
