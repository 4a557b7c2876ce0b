import { wordChip } from '../prompt/heat.js';
import { verdictBadge } from '../grounding/verdict.js';
import { el } from '../ui/dom.js';
import { count, duration, percent, shortTime } from '../ui/format.js';

/** @import { Listed } from '../gateway/types.js' */

const mostWords = 5;

/** The names of the columns, for the eye: each row reads well aloud without them. */
export function headings() {
  return el('div', { class: 'row headings', 'aria-hidden': 'true' },
    ['Time', 'Question and top words', 'Model', 'Tokens', 'Outcome', 'Took'].map(name => el('span', {}, name)));
}

/** @param {Listed} exchange */
export function exchangeRow(exchange) {
  const { id, startedAt, model, provider, route, streaming, error, verdict, risk, overheadMs, durationMs } = exchange;
  return el('li', {}, el('a', { class: 'row', href: `#/exchanges/${id}` },
    el('time', { datetime: startedAt }, shortTime(new Date(startedAt))),
    prompt(exchange),
    cell('model', el('bdi', {}, model ?? 'Unknown model'), `${provider ?? route ?? ''}${streaming ? ' · stream' : ''}`),
    tokens(exchange),
    cell('result', error ? verdictBadge('error') : verdict && verdictBadge(verdict), error ?? (risk ? `risk ${percent(risk)}` : null)),
    cell('added', duration(durationMs), `Vista ${duration(overheadMs)}`)));
}

/** @param {Listed} exchange */
function tokens({ inputTokens, outputTokens, cachedTokens, tokensSaved, dryRun }) {
  const used = [inputTokens !== null && `${count(inputTokens)} in`, outputTokens !== null && `${count(outputTokens)} out`];
  const spared = [
    tokensSaved && `${dryRun ? 'would save' : 'saved'} ${count(tokensSaved)}`,
    cachedTokens && inputTokens && `${percent(cachedTokens / inputTokens)} cached`,
  ];
  return cell('tokens', used.filter(Boolean).join(', '), spared.filter(Boolean).join(', '));
}

/** @param {Listed} exchange */
function prompt({ topWords, barelyKnown, preview, skipped }) {
  const chips = topWords.slice(0, mostWords).flatMap(({ text, relevance }) => (text ? [wordChip(text, relevance), ' '] : []));
  const absence = skipped.length > 0 ? `Skipped: ${skipped.join(', ')}` : 'No prompt text was kept';
  return el('div', { class: 'prompt' },
    preview ? el('bdi', { class: 'preview' }, preview) : el('i', { class: 'preview' }, absence),
    (chips.length > 0 || barelyKnown) && el('div', { class: 'chips' }, barelyKnown && barelyKnownNote(), chips));
}

const barelyKnownNote = () =>
  el('i', { class: 'doubt', title: 'The vectors barely know this text, so its top words mean little.' }, 'Barely known text ');

/** @type {(name: string, main: Node | string | null, detail: string | null) => HTMLElement} */
const cell = (name, main, detail) => el('div', { class: name }, main && el('div', {}, main), detail && el('small', {}, detail));
