import { bar } from '../ui/bars.js';
import { el } from '../ui/dom.js';
import { percent } from '../ui/format.js';
import { sideBySide } from './side-by-side.js';
import { verdictBadge } from './verdict.js';

/** @import { Gap } from '../gateway/types.js' */

const meanings = {
  pass: 'The summary covers the source, and the source backs it.',
  gaps: 'The summary leaves out too much for its length.',
  unsupported: 'The summary says something that the source does not.',
  skipped: 'No check was made',
};

/**
 * The verdict on a summary, the findings in their texts, and the feedback.
 * @param {Gap} gap
 * @param {string | null} source Null when the text is not at hand, as `summary` may be.
 * @param {string | null} summary
 */
export function summaryCheck(gap, source, summary) {
  const checked = gap.verdict !== 'skipped';
  return el('div', { class: 'summary-check' },
    el('div', { class: 'outcome' },
      el('p', {}, verdictBadge(gap.verdict), meanings[gap.verdict], !checked && `: ${gap.skipped}.`),
      checked && [gauge('Coverage', gap.coverage), gauge('Support', gap.support)]),
    checked && sideBySide(gap, source, summary),
    gap.feedback.length > 0 && el('div', { class: 'feedback' },
      el('h3', {}, 'Feedback'),
      el('ul', {}, gap.feedback.map(sentence => el('li', {}, sentence)))));
}

/** @type {(name: string, share: number) => HTMLElement} */
const gauge = (name, share) => el('div', { class: 'gauge' }, el('span', {}, name), el('strong', {}, percent(share)), bar(share));
