import { wordChip } from '../prompt/heat.js';
import { verdictBadge } from '../summary/verdict.js';
import { el } from '../ui/dom.js';
import { duration, plural, timeOfDay } from '../ui/format.js';

/** @import { Listed } from '../gateway/types.js' */

const mostWords = 5;

/** The names of the columns, for the eye: each row reads well aloud without them. */
export function headings() {
  return el('div', { class: 'row headings', 'aria-hidden': 'true' },
    ['Time', 'Top words and prompt', 'Model', 'Saved', 'Outcome', 'Added'].map(name => el('span', {}, name)));
}

/** @param {Listed} exchange */
export function exchangeRow(exchange) {
  const { id, startedAt, model, provider, route, streaming, tokensSaved, dryRun, error, verdict, overheadMs, durationMs } = exchange;
  return el('li', {}, el('a', { class: 'row', href: `#/exchanges/${id}` },
    el('time', { datetime: startedAt }, timeOfDay.format(new Date(startedAt))),
    prompt(exchange),
    cell('model', el('bdi', {}, model ?? 'Unknown model'), `${provider ?? route ?? ''}${streaming ? ' · stream' : ''}`),
    cell('saved', tokensSaved ? plural(tokensSaved, 'token') : null, tokensSaved ? exchange.strip + (dryRun ? ', dry run' : '') : null),
    cell('result', error ? verdictBadge('error') : verdict && verdictBadge(verdict), error),
    cell('added', `+${duration(overheadMs)}`, `took ${duration(durationMs)}`)));
}

/** @param {Listed} exchange */
function prompt({ topWords, barelyKnown, preview, skipped }) {
  const chips = topWords.slice(0, mostWords).flatMap(({ text, relevance }) => (text ? [wordChip(text, relevance), ' '] : []));
  const absence = skipped.length > 0 ? `Skipped: ${skipped.join(', ')}` : 'No prompt text was kept';
  return el('div', { class: 'prompt' },
    (chips.length > 0 || barelyKnown) && el('div', { class: 'chips' }, barelyKnown && barelyKnownNote(), chips),
    preview ? el('bdi', { class: 'preview' }, preview) : el('i', { class: 'preview' }, absence));
}

const barelyKnownNote = () =>
  el('i', { class: 'doubt', title: 'The vectors barely know this text, so its top words mean little.' }, 'Barely known text ');

/** @type {(name: string, main: Node | string | null, detail: string | null) => HTMLElement} */
const cell = (name, main, detail) => el('div', { class: name }, main && el('div', {}, main), detail && el('small', {}, detail));
