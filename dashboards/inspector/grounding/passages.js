import { el } from '../ui/dom.js';
import { Fold } from '../ui/fold.js';
import { count, shortened } from '../ui/format.js';
import { card } from '../ui/page.js';
import { textOf } from '../ui/spans.js';
import { badge } from './verdict.js';

/** @import { Inspection, Passage } from '../gateway/types.js' */
/** @import { Places } from './places.js' */

const longestTitle = 160;

/** The gateway lists no more than this. */
const mostPassages = 100;

/** @type {(inspection: Inspection, places: Places) => HTMLElement} The passages, folded, each marked used, unused or cut. */
export function passagesCard({ passages, messages, compression }, places) {
  const used = passages.filter(passage => passage.use === 'used').length;
  const isKnown = passages.some(passage => passage.use !== 'unknown');

  /** @param {Passage} passage */
  function row({ number, inPrompt, title, use, cut }) {
    const message = messages.at(inPrompt.message);
    const text = textOf(message?.text, inPrompt);
    const line = [
      el('b', {}, String(number)),
      el('span', { class: 'gist' },
        message?.resultOf.length === 1 && el('code', {}, message.resultOf[0], ' '),
        el('bdi', {}, shortened(title || text, longestTitle) || 'Passage')),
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
  const all = `${passages.length < mostPassages ? '' : 'the first '}${count(passages.length)}`;
  return card('Passages', el('small', {}, isKnown ? `${count(used)} of ${all} used` : all),
    el('div', { class: 'passages' }, passages.map(row)),
    messages.some(message => message.text) && el('p', { class: 'legend' },
      isKnown ? el('mark', { class: 'evidence' }, 'evidence') : 'To learn which are used, check answers with --gap grounded.',
      anyCut && el('span', {}, el('del', { class: 'cut' }, 'cut'), compression?.dryRun && ' in a dry run: the model gets it all')));
}
