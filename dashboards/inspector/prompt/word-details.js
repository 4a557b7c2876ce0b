import { bar } from '../ui/bars.js';
import { el } from '../ui/dom.js';
import { capitalized, ordinal, rough } from '../ui/format.js';
import { icon } from '../ui/icons.js';
import { spanAt } from '../ui/spans.js';
import { heat } from './heat.js';
import { explainRule } from './strip-rules.js';

/** @import { Component, Word } from '../gateway/types.js' */
/** @import { Passage } from './heat-map.js' */

/** @type {[Component, meaning: string][]} */
const components = [
  ['angular', 'How far it turns the text’s meaning'],
  ['magnitude', 'How much it adds to its strength'],
  ['dimensional', 'How much it holds of its own'],
];

const lookups = {
  word: null,
  subword: 'The vectors lack this word, so it was built from its pieces.',
  character: 'The vectors lack this word, so it was built from its letters.',
  none: 'The vectors know nothing of this word, so it scores zero.',
};

/** @type {WeakMap<Word[], number[]>} */
const knownMeans = new WeakMap();

/** @type {(passage: Passage, index: number) => HTMLElement[]} */
export function wordDetails(passage, index) {
  const word = passage.words[index];
  const means = meansOf(passage.words);
  return [
    el('h2', {}, el('bdi', { class: heat(word.relevance) }, word.text)),
    el('dl', { class: 'word-figures' },
      figure('Relevance', word.relevance.toFixed(2)),
      figure('Tier', capitalized(word.tier)),
      figure('Percentile', ordinal(word.percentile))),
    el('ul', { class: 'components' }, components.map(([name, meaning], position) => component(word, name, meaning, means[position]))),
    el('p', { class: 'word-note' }, [fate(passage, word), lookups[word.lookup]].join(' ').trim()),
  ];
}

/**
 * What a screen reader says of a word.
 * @type {(passage: Passage, index: number) => string}
 */
export function wordInBrief(passage, index) {
  const word = passage.words[index];
  const scores = components.map(([name]) => `${name} ${rough(word[name])}`).join(', ');
  return `${word.text}: ${word.tier} relevance, ${word.relevance.toFixed(2)}, ${ordinal(word.percentile)} percentile. `
    + `${capitalized(scores)}. Weakest: ${word.limitedBy}. ${fate(passage, word)}`;
}

/** @type {(name: string, value: string) => HTMLElement} */
const figure = (name, value) => el('div', {}, el('dt', {}, name), el('dd', {}, value));

/** @type {(word: Word, name: Component, meaning: string, mean: number) => HTMLElement} */
function component(word, name, meaning, mean) {
  const ratio = mean > 0 ? word[name] / mean : 0;
  // The angular score varies as the square of the others. Its root is what `limitedBy` compares, so the shortest bar is the limit.
  const reach = name === 'angular' ? Math.sqrt(ratio) : ratio;
  const limits = word.limitedBy === name && word.relevance < 1 && word.lookup !== 'none';
  return el('li', {},
    el('strong', {}, capitalized(name), limits && el('span', { class: 'limit' }, icon('down'), 'held it down')),
    el('span', {}, rough(word[name])),
    // The mean is at the middle of the bar, and no ratio runs off its end.
    bar(reach / (reach + 1), 0.5),
    el('small', {}, meaning),
    el('small', {}, `${ratio < 0.01 ? '<0.01' : rough(ratio)}× mean`));
}

/** @type {(passage: Passage, word: Word) => string} */
function fate(passage, word) {
  if (spanAt(passage.removed, word.start)) {
    return 'Stripped: it carries little, and no rule protects it.';
  }
  if (!passage.kept) {
    return '';
  }
  const rule = spanAt(passage.kept, word.start)?.rule;
  return `Kept: ${rule ? explainRule(rule) : 'this level never removes it'}.`;
}

/** @param {Word[]} words */
function meansOf(words) {
  const means = knownMeans.get(words) ?? components.map(([name]) => words.reduce((sum, word) => sum + word[name], 0) / words.length);
  knownMeans.set(words, means);
  return means;
}
