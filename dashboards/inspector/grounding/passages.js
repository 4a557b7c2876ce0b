import { el } from '../ui/dom.js';
import { Fold } from '../ui/fold.js';
import { count, shortened } from '../ui/format.js';
import { card } from '../ui/page.js';
import { textOf } from '../ui/spans.js';
import { badge } from './verdict.js';

/** @import { Inspection, Passage } from '../gateway/types.js' */
/** @import { Places } from './places.js' */

const longestTitle = 160;

/** @type {(inspection: Inspection, places: Places) => HTMLElement} The passages, folded, each marked used, unused or cut. */
export function passagesCard({ passages, messages, compression }, places) {
  const used = passages.filter(passage => passage.use === 'used').length;
  const isKnown = passages.some(passage => passage.use !== 'unknown');

  /** @param {Passage} passage */
  function row({ number, inPrompt, title, use, cut }) {
    const text = textOf(messages[inPrompt.message]?.text, inPrompt);
    const line = [
      el('b', {}, String(number)),
      el('bdi', { class: 'gist' }, shortened(title || text, longestTitle) || 'Passage'),
      cut !== 'none' && badge('gaps', 'cut', cut === 'whole' ? 'Cut' : 'Partly cut'),
      use !== 'unknown' && (use === 'used' ? badge('pass', 'pass', 'Used') : badge('skipped', 'skipped', 'Unused')),
    ];
    if (!text) {
      return el('div', { class: 'fold' }, el('p', {}, line));
    }
    /** @type {Fold} */
    const fold = new Fold(line, () => [excerpt.element]);
    const excerpt = places.inMessage(`Passage ${number}`, inPrompt.message, inPrompt, fold);
    return fold.element;
  }

  const anyCut = passages.some(passage => passage.cut !== 'none');
  return card('Passages', el('small', {}, isKnown ? `${count(used)} of ${count(passages.length)} used` : count(passages.length)),
    el('div', { class: 'passages' }, passages.map(row)),
    el('p', { class: 'legend' },
      isKnown ? el('mark', { class: 'evidence' }, 'evidence') : 'Which are used is known once the answer is checked in grounded mode.',
      anyCut && el('span', {}, el('del', { class: 'cut' }, 'cut'), compression?.dryRun && ' in a dry run: the model gets it all')));
}
