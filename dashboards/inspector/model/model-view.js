import { getModel } from '../gateway/api.js';
import { failure } from '../gateway/failure.js';
import { el, fill } from '../ui/dom.js';
import { capitalized, count } from '../ui/format.js';
import { loading, notice } from '../ui/notice.js';
import { card, facts, pageHead } from '../ui/page.js';
import { shapePlot } from './shape-plot.js';

/** @import { Model } from '../gateway/types.js' */
/** @import { View } from '../ui/page.js' */

/** @type {Record<string, string | undefined>} */
const meanings = {
  angular: 'How far the word turns the text’s meaning',
  magnitude: 'How much it adds to the text’s strength',
  dimensional: 'How much it holds of its own',
  position: 'Where it stands in the text',
};

/** @returns {View} The vectors and the ranking model that this gateway scores with. */
export function modelView() {
  const body = el('div', { class: 'stack' });

  /** @param {AbortSignal} signal */
  async function visit(signal) {
    fill(body, loading());
    fill(body, await getModel(signal).then(describe, error => failure(error, () => visit(signal))));
  }

  const head = pageHead('Model', 'All that stands behind a score: a table of word vectors, and four curves.');
  return { title: 'Model', element: el('div', { class: 'stack' }, head, body), visit };
}

/** @param {Model} model */
function describe({ vectors, gam }) {
  const effects = gam.shapes.flatMap(shape => shape.effects);
  const range = { low: Math.min(0, ...effects), high: Math.max(0, ...effects) };
  return [
    el('div', { class: 'card' }, facts([
      ['Vectors', el('bdi', {}, vectors.name)],
      ['Origin', vectors.builtIn ? 'Built in' : 'Your file'],
      ['Entries', count(vectors.words)],
      ['Dimensions', count(vectors.dimensions)],
      ['Weighting', capitalized(vectors.weighting)],
      ['Fingerprint', el('code', {}, vectors.fingerprint)],
    ])),
    !gam.matchesVectors && notice('info', 'These curves were fitted to other vectors.',
      'Percentiles may be off until you fit new ones with ', el('code', {}, 'vista gam train'), '.'),
    card('How a word gets its percentile', null,
      el('p', { class: 'explanation' },
        'The ranking model is a generalized additive model (GAM). Every word starts at ', el('strong', {}, gam.bias.toFixed(1)),
        ', and each curve adds or takes away points. All four share one scale: the flatter a curve, the less it matters.'),
      el('div', { class: 'shapes' }, gam.shapes.map(shape => el('figure', {},
        el('figcaption', {}, el('h3', {}, capitalized(shape.feature)), el('small', {}, meanings[shape.feature])),
        shapePlot(shape, range))))),
  ];
}
