import { checkedAnswer, sourceCard } from '../grounding/check.js';
import { passagesCard } from '../grounding/passages.js';
import { Places } from '../grounding/places.js';
import { el } from '../ui/dom.js';
import { MarkedText } from '../ui/marked-text.js';
import { card } from '../ui/page.js';
import { setting } from '../ui/setting.js';
import { textOf } from '../ui/spans.js';
import { messagesCard, toolCallList, toolsCard } from './messages.js';

/** @import { Exchange, Gap, Inspection } from '../gateway/types.js' */
/** @import { Child } from '../ui/dom.js' */

/** @param {Inspection} inspection The question, or else the last thing that the user wrote. */
export function question({ ask, messages }) {
  const asked = ask && textOf(messages[ask.message]?.text, ask);
  const text = asked || messages.findLast(message => message.role === 'user' && message.text)?.text;
  const title = asked ? 'Question' : 'Last user message';
  return text && el('section', { class: 'card question' }, el('h2', {}, title), new MarkedText(title).show(text).element);
}

/** @param {Exchange} exchange The answer, beside what the model was given. */
export function overview(exchange) {
  const { messages, tools, textKept, answerToolCalls } = exchange;
  const places = new Places(exchange);
  const given = [...material(exchange, places), textKept && messages.length > 0 && messagesCard(messages, places)];
  return beside(given, [
    card('Answer', null, answer(exchange, places), answerToolCalls.length > 0 && toolCallList(answerToolCalls)),
    tools.length > 0 && toolsCard(exchange),
  ]);
}

/** @param {Inspection} inspection As `overview`, for a prompt that was typed. */
export function typedOverview(inspection) {
  const { gap } = inspection;
  const places = new Places(inspection);
  return beside(material(inspection, places), [gap && card('Answer check', null, checkedAnswer(gap, inspection, places))]);
}

/** @param {Gap} gap All that a reader without the token is told. */
export function verdictOnly(gap) {
  const places = new Places({ messages: [], source: null, gap });
  const call = { answer: null, compression: null, grounded: gap.verdict !== 'gaps' && gap.passages.length > 0 };
  return beside([!call.grounded && sourceCard(gap, null, places)], [card('Answer', null, checkedAnswer(gap, call, places))]);
}

/** @type {(inspection: Inspection, places: Places) => Child[]} */
function material(inspection, places) {
  const { gap, source, passages, messages, grounded } = inspection;
  const isSummary = gap !== null && gap.verdict !== 'skipped' && !grounded;

  // A summary's source and the results of tools are on the page already, so they are listed again only to be marked.
  const worthListing = passages.some(({ use, cut, inPrompt }) =>
    cut !== 'none' || (!isSummary && (use !== 'unknown' || !messages[inPrompt.message]?.resultOf.length)));
  return [isSummary && sourceCard(gap, source, places), worthListing && passagesCard(inspection, places)];
}

/** @type {(given: Child[], answered: Child[]) => HTMLElement} */
function beside(given, answered) {
  return el('div', { class: 'beside' }, [answered, given].map(cards => cards.some(Boolean) && el('div', { class: 'stack' }, cards)));
}

/** @type {(exchange: Exchange, places: Places) => Child[]} */
function answer(exchange, places) {
  const { gap, answer: text, answerNotKept, answerToolCalls, error, textKept } = exchange;
  if (gap && (text || gap.verdict !== 'skipped')) {
    return checkedAnswer(gap, exchange, places);
  }
  if (text) {
    return [new MarkedText('Answer').show(text).element];
  }
  if (answerNotKept) {
    return [el('div', { class: 'absent' },
      el('p', {}, 'This answer was not checked, so it was not stored. To keep all answers, set ',
        el('code', {}, 'Vista:Store:KeepAnswers'), ':'),
      setting('{ "Vista": { "Store": { "KeepAnswers": true } } }'))];
  }
  const why = error ? 'The call failed, so there is no answer.' : `No text of the answer was ${textKept ? 'stored' : 'kept'}.`;
  return [answerToolCalls.length === 0 && el('p', { class: 'absent' }, why)];
}
