import { el } from '../ui/dom.js';
import { count } from '../ui/format.js';
import { MarkedText } from '../ui/marked-text.js';
import { endOf, indexAfter } from '../ui/spans.js';

/** @import { Gap, Span } from '../gateway/types.js' */
/** @typedef {Span & { text: string, reason?: string }} Finding */

const mostListed = 12;

/** @type {Record<string, string | undefined>} */
const reasons = { concept: 'not in the source', number: 'new number', date: 'new date', name: 'new name', negation: 'negation changed' };

/** @type {(gap: Gap, source: string | null, summary: string | null) => HTMLElement} */
export function sideBySide(gap, source, summary) {
  return el('div', { class: 'side-by-side' },
    side('Source', source, 'missing', gap.missing),
    side('Summary', summary, 'unsupported', gap.unsupported));
}

/**
 * @param {string} title
 * @param {string | null} text
 * @param {'missing' | 'unsupported'} kind
 * @param {Finding[]} findings
 */
function side(title, text, kind, findings) {
  const spans = merged(findings.filter(finding => text && endOf(finding) <= text.length));
  const marked = text ? new MarkedText(title, piece => el('mark', { class: kind }, piece)).show(text, spans) : undefined;

  /** @param {Finding} finding */
  function entry(finding) {
    const index = indexAfter(spans, finding.start);
    const content = [
      el('mark', { class: kind }, el('bdi', {}, finding.text)),
      finding.reason && el('small', {}, reasons[finding.reason] ?? finding.reason),
    ];
    return el('li', {}, marked && index < spans.length
      ? el('button', { type: 'button', onclick: () => reveal(marked, index) }, content)
      : content);
  }

  return el('div', { class: 'side' },
    el('h3', {}, title),
    marked?.element ?? el('p', { class: 'absent' }, 'The text is not available.'),
    el('div', { class: 'findings' },
      el('h4', {}, findings.length > 0 ? `${count(findings.length)} ${kind}` : `Nothing ${kind}`),
      el('ul', {},
        findings.slice(0, mostListed).filter(finding => finding.text).map(entry),
        findings.length > mostListed && el('li', {}, `and ${count(findings.length - mostListed)} more`))));
}

/** @type {(marked: MarkedText, index: number) => void} */
function reveal(marked, index) {
  marked.element.querySelector('.picked')?.classList.remove('picked');
  marked.markAt(index).classList.add('picked');
  marked.markAt(index).scrollIntoView({ block: 'nearest' });
}

/** @param {Span[]} spans Put in order, with those that overlap joined. */
function merged(spans) {
  /** @type {Span[]} */
  const result = [];
  for (const { start, length } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last && start < endOf(last)) {
      last.length = Math.max(last.length, start + length - last.start);
    } else if (length > 0) {
      result.push({ start, length });
    }
  }
  return result;
}
