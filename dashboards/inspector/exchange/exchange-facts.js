import { el } from '../ui/dom.js';
import { count, dateAndTime, duration } from '../ui/format.js';
import { notice } from '../ui/notice.js';
import { facts } from '../ui/page.js';

/** @import { Exchange } from '../gateway/types.js' */

/** @param {Exchange} exchange */
export function exchangeFacts(exchange) {
  const { model, provider, route, inputTokens, outputTokens, tokensSaved } = exchange;
  const usage = [inputTokens !== null && `${count(inputTokens)} in`, outputTokens !== null && `${count(outputTokens)} out`];
  return facts([
    ['Model', model && el('bdi', {}, model)],
    ['Provider', provider],
    ['Route', route !== provider && route],
    ['Started', dateAndTime.format(new Date(exchange.startedAt))],
    ['Took', duration(exchange.durationMs) + (exchange.streaming ? ', streamed' : '')],
    ['Vista added', duration(exchange.overheadMs)],
    ['Tokens', usage.filter(Boolean).join(', ')],
    [exchange.dryRun ? 'Would save' : 'Saved', tokensSaved !== null && `${count(tokensSaved)}, ${exchange.strip}`],
  ]);
}

/** @param {Exchange} exchange Says all that makes the page less than the whole story. */
export function exchangeNotices({ error, textKept, truncated, dryRun, tokensSaved, skipped, warnings }) {
  return [
    error && notice('error', 'The call failed:', el('code', {}, error)),
    !textKept && notice('info', 'Text was not kept.', 'This gateway is set to store figures only, so there is no heat map.'),
    textKept && truncated && notice('info', 'Shortened for storage.', 'Only part of this exchange was kept. The call itself was not cut.'),
    dryRun && Boolean(tokensSaved) && notice('info', 'Dry run.', 'The struck-out words would go, but the model got them all.'),
    skipped.length > 0 && notice('info', 'Vista passed over part of this call:', el('code', {}, skipped.join(', '))),
    ...warnings.map(warning => notice('info', 'Warning.', warning)),
  ];
}
