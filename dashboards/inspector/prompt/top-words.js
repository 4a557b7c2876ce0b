import { bar } from '../ui/bars.js';
import { el } from '../ui/dom.js';

/** @import { HeatMap } from './heat-map.js' */

const shown = 5;

/** @param {HeatMap} map Lists its strongest words, each once, as buttons that lead to them. */
export function topWords(map) {
  const { words } = map.passage;

  /** @type {Map<string, number>} */
  const firstUses = new Map();
  words.forEach((word, index) => {
    const key = word.text.toLowerCase();
    firstUses.set(key, firstUses.get(key) ?? index);
  });

  const strongest = [...firstUses.values()].sort((a, b) => words[b].relevance - words[a].relevance).slice(0, shown);
  return el('ol', { class: 'top-words' }, strongest.map(index => el('li', {},
    el('button', { type: 'button', onclick: () => map.pick(index) },
      el('bdi', {}, words[index].text),
      bar(words[index].relevance),
      el('span', {}, words[index].relevance.toFixed(2))))));
}
