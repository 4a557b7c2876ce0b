import { bar } from '../ui/bars.js';
import { el } from '../ui/dom.js';
import { count, percent } from '../ui/format.js';
import { card } from '../ui/page.js';
import { claimedAnswer } from './claims.js';
import { verdictBadge } from './verdict.js';

/** @import { Gap, Inspection, Span } from '../gateway/types.js' */
/** @import { Places } from './places.js' */
/** @typedef {Span & { text: string, reason?: string }} Finding */

const mostListed = 12;

const meanings = {
  pass: 'The source backs it.',
  gaps: 'It leaves out too much for its length.',
  unsupported: 'It says something that the source does not.',
};

/** @type {Record<string, string | undefined>} */
const reasons = { concept: 'not in the source', number: 'new number', date: 'new date', name: 'new name', negation: 'negation changed' };

/**
 * The verdict on an answer, its claims and findings, and the feedback.
 * @param {Gap} gap
 * @param {Pick<Inspection, 'answer' | 'compression' | 'grounded'>} call
 * @param {Places} places
 */
export function checkedAnswer(gap, { answer, compression, grounded }, places) {
  const { verdict, claims, judge, feedback } = gap;
  return [
    el('div', { class: 'outcome' },
      el('p', {}, verdictBadge(verdict), verdict === 'skipped' ? `No check was made: ${gap.skipped}.` : meanings[verdict]),
      verdict !== 'skipped' && el('div', { class: 'gauges' },
        claims.length > 0 && gauge('Risk', gap.risk),
        gauge('Support', gap.support),
        !grounded && gauge('Coverage', gap.coverage)),
      judge && judge !== 'answered' && el('small', {}, `The judge has not decided (${judge}), so this verdict is Vista’s own.`)),
    ...claimedAnswer(answer, gap, places, compression?.lostClaims ?? []),
    gap.unsupported.length > 0 && findings('unsupported', gap.unsupported),
    feedback.length > 0 && el('details', { class: 'fold feedback' },
      el('summary', {}, 'Feedback'),
      el('ul', {}, feedback.map(sentence => el('li', {}, sentence)))),
  ];
}

/** @type {(gap: Gap, source: string | null, places: Places) => HTMLElement} What a summary was made from, and what it left out. */
export function sourceCard({ missing }, source, places) {
  const excerpt = source ? places.inSource(source, missing) : undefined;
  return card('Source', null,
    excerpt?.element ?? el('p', { class: 'absent' }, 'The text is not available.'),
    missing.length > 0 && findings('missing', missing, excerpt && (finding => excerpt.reveal(finding))));
}

/** @type {(kind: 'missing' | 'unsupported', all: Finding[], reveal?: (finding: Finding) => void) => HTMLElement} */
function findings(kind, all, reveal) {
  /** @param {Finding} finding */
  function entry(finding) {
    const content = [
      el('mark', { class: kind }, el('bdi', {}, finding.text)),
      finding.reason && el('small', {}, reasons[finding.reason] ?? finding.reason),
    ];
    return el('li', {}, reveal ? el('button', { type: 'button', onclick: () => reveal(finding) }, content) : content);
  }

  const listed = all.slice(0, mostListed).filter(finding => finding.text);
  return el('div', { class: 'findings' },
    el('h3', {}, `${count(all.length)} ${kind}`),
    listed.length > 0 && el('ul', {},
      listed.map(entry),
      all.length > listed.length && el('li', {}, `and ${count(all.length - listed.length)} more`)));
}

/** @type {(name: string, share: number) => HTMLElement} */
const gauge = (name, share) => el('div', { class: 'gauge' }, el('span', {}, name), el('strong', {}, percent(share)), bar(share));
