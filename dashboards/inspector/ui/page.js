import { el } from './dom.js';

/** @import { Child } from './dom.js' */

/**
 * @typedef {object} View
 * @property {string} title
 * @property {HTMLElement} element
 * @property {(signal: AbortSignal) => void} visit Called each time the view is shown. The signal ends when the reader leaves.
 */

/**
 * The top of a view.
 * @param {string} title
 * @param {Child | Child[]} lead
 * @param {...Child} actions
 */
export function pageHead(title, lead, ...actions) {
  return el('div', { class: 'page-head' },
    el('div', {}, el('h1', { tabindex: -1 }, title), el('p', { class: 'lead' }, lead)),
    el('div', { class: 'actions' }, actions));
}

/**
 * A titled panel.
 * @param {Child} title
 * @param {Child | Child[]} aside What stands opposite the title.
 * @param {...(Child | Child[])} content
 */
export function card(title, aside, ...content) {
  return el('section', { class: 'card' },
    el('div', { class: 'card-head' }, el('h2', {}, title), el('div', { class: 'actions' }, aside)),
    ...content);
}

/** @param {[name: string, value: Child][]} entries Those without a value are left out. */
export function facts(entries) {
  return el('dl', { class: 'facts' },
    entries.map(([name, value]) => value && el('div', {}, el('dt', {}, name), el('dd', {}, value))));
}

/** @type {(title: string, ...content: Child[]) => HTMLElement} One total, in a row of them. */
export const tile = (title, ...content) => el('section', { class: 'card tile', 'aria-label': title }, el('h2', {}, title), content);

/** @type {(value: string, note: string) => HTMLElement} */
export const figure = (value, note) => el('p', {}, el('strong', {}, value), ' ', el('small', {}, note));
