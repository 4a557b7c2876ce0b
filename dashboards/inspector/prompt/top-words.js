import { bar } from '../ui/bars.js';
import { el } from '../ui/dom.js';

/** @import { HeatMap } from './heat-map.js' */

const shown = 5;

/**
 * Gives the index of each word where it is strongest, highest first. A question is scored apart from its passages, and mostly follows
 * them, so of two words that tie the later leads.
 * @param {{ text: string, relevance: number }[]} words
 */
export function strongestUses(words) {
  /** @type {Map<string, number>} */
  const uses = new Map();
  words.forEach((word, index) => {
    const key = word.text.toLowerCase();
    const best = uses.get(key) ?? index;
    uses.set(key, word.relevance > words[best].relevance ? index : best);
  });
  return [...uses.values()].sort((a, b) => words[b].relevance - words[a].relevance || b - a);
}

/** @param {HeatMap} map Lists its strongest words, each once, as buttons that lead to them. */
export function topWords(map) {
  const { words } = map.passage;
  const strongest = strongestUses(words).slice(0, shown);
  return el('ol', { class: 'top-words' }, strongest.map(index => el('li', {},
    el('button', { type: 'button', onclick: () => map.pick(index) },
      el('bdi', {}, words[index].text),
      bar(words[index].relevance),
      el('span', {}, words[index].relevance.toFixed(2))))));
}
