import { getExchange, hasStatus } from '../gateway/api.js';
import { failure } from '../gateway/failure.js';
import { tokenForm } from '../gateway/token-form.js';
import { summaryCheck } from '../summary/summary-check.js';
import { copyButton } from '../ui/copy-button.js';
import { el, fill } from '../ui/dom.js';
import { icon } from '../ui/icons.js';
import { blank, loading } from '../ui/notice.js';
import { card, pageHead } from '../ui/page.js';
import { conversation } from './conversation.js';
import { exchangeFacts, exchangeNotices } from './exchange-facts.js';

/** @import { Exchange } from '../gateway/types.js' */
/** @import { Draft } from '../playground/examples.js' */
/** @import { View } from '../ui/page.js' */

/**
 * One prompt and its answer.
 * @param {string} id
 * @param {(draft: Draft) => void} openInPlayground
 * @returns {View}
 */
export function exchangeView(id, openInPlayground) {
  const actions = el('div', { class: 'actions' });
  const body = el('div', { class: 'stack' });

  /** @param {Exchange} exchange */
  function show(exchange) {
    const { gap, source, answer } = exchange;
    const prompt = (gap && source) || exchange.messages.findLast(message => message.role === 'user')?.text;
    const summary = (gap && answer) || '';
    fill(actions,
      copyButton('Copy link', location.href),
      prompt && el('button', { type: 'button', onclick: () => openInPlayground({ prompt, summary }) }, icon('play'), 'Open in playground'));
    fill(body, exchangeFacts(exchange), exchangeNotices(exchange), conversation(exchange));
  }

  /** @param {AbortSignal} signal */
  async function visit(signal) {
    fill(body, loading());
    try {
      const exchange = await getExchange(id, signal);
      if ('messages' in exchange) {
        show(exchange);
      } else {
        fill(body, tokenForm(), exchange.gap && card('Summary check', null, summaryCheck(exchange.gap, null, null)));
      }
    } catch (error) {
      if (hasStatus(error, 404)) {
        fill(body, gone());
      } else {
        fill(body, hasStatus(error, 401) ? tokenForm() : failure(error, () => visit(signal)));
      }
    }
  }

  const head = pageHead('Exchange', el('code', {}, id), actions);
  return { title: 'Exchange', element: el('div', { class: 'stack' }, head, body), visit };
}

function gone() {
  return blank('clock', 'This exchange is not here',
    el('p', {}, 'The gateway keeps only recent exchanges. This one has expired, is still under way, or its id is mistyped.'),
    el('p', {}, el('a', { href: '#/traffic' }, 'Back to traffic')));
}
