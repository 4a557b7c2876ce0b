import { getExchange, hasStatus } from '../gateway/api.js';
import { failure } from '../gateway/failure.js';
import { tokenForm } from '../gateway/token-form.js';
import { copyButton } from '../ui/copy-button.js';
import { el, fill } from '../ui/dom.js';
import { icon } from '../ui/icons.js';
import { layers } from '../ui/layers.js';
import { blank, loading } from '../ui/notice.js';
import { pageHead } from '../ui/page.js';
import { exchangeError, exchangeFigures, exchangeLabels } from './exchange-facts.js';
import { overview, question, verdictOnly } from './overview.js';
import { wordScores } from './word-scores.js';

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
  const lead = el('span', {}, el('code', {}, id));
  const actions = el('div', { class: 'actions' });
  const body = el('div', { class: 'stack' });

  /** @param {Exchange} exchange */
  function show(exchange) {
    const draft = draftOf(exchange);
    fill(lead, exchangeLabels(exchange));
    fill(actions,
      copyButton('Copy link', location.href),
      draft.prompt && el('button', { type: 'button', onclick: () => openInPlayground(draft) }, icon('play'), 'Open in playground'));
    fill(body,
      question(exchange),
      exchangeError(exchange),
      exchangeFigures(exchange),
      exchange.textKept ? layers({ overview: () => overview(exchange), 'word scores': () => wordScores(exchange) }) : overview(exchange));
  }

  /** @param {AbortSignal} signal */
  async function visit(signal) {
    fill(body, loading());
    try {
      const exchange = await getExchange(id, signal);
      if ('messages' in exchange) {
        show(exchange);
      } else {
        fill(body, tokenForm(), exchange.gap && verdictOnly(exchange.gap));
      }
    } catch (error) {
      if (hasStatus(error, 404)) {
        fill(body, gone());
      } else {
        fill(body, hasStatus(error, 401) ? tokenForm() : failure(error, () => visit(signal)));
      }
    }
  }

  const head = pageHead('Exchange', lead, actions);
  return { title: 'Exchange', element: el('div', { class: 'stack' }, head, body), visit };
}

/** @type {(exchange: Exchange) => Draft} The messages that hold the question and the passages, as one prompt. */
function draftOf({ messages, passages, ask, answer }) {
  const wanted = new Set(passages.map(passage => passage.inPrompt.message));
  wanted.add(ask?.message ?? messages.findLastIndex(message => message.role === 'user' && message.text));
  const texts = messages.filter((_, index) => wanted.has(index)).map(message => message.text);
  return { prompt: texts.join('\n\n').trim(), answer: answer ?? '' };
}

function gone() {
  return blank('clock', 'This exchange is not here',
    el('p', {}, 'The gateway keeps only recent exchanges. This one has expired, is still under way, or its id is mistyped.'),
    el('p', {}, el('a', { href: '#/traffic' }, 'Back to traffic')));
}
