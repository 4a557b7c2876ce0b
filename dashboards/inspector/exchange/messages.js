import { bar } from '../ui/bars.js';
import { el } from '../ui/dom.js';
import { Fold } from '../ui/fold.js';
import { capitalized, count, plural, shortened, sum } from '../ui/format.js';
import { card } from '../ui/page.js';

/** @import { Exchange, Message, ToolCall } from '../gateway/types.js' */
/** @import { Places } from '../grounding/places.js' */

const longestGist = 160;

/** A long run shows its end, which led to this answer, and folds the rest. */
const latestShown = 10;

/** @param {number} length */
const size = length => el('small', {}, plural(length, 'char'));

/** @type {(messages: Message[], places: Places) => HTMLElement} The conversation, one line to a message. */
export function messagesCard(messages, places) {
  /** @type {(message: Message, index: number) => HTMLElement} */
  function row({ role, text, toolCalls, resultOf }, index) {
    const length = text?.length ?? 0;
    const names = [...toolCalls.map(call => `calls ${call.name}`), ...resultOf].join(', ');
    const line = [
      el('b', {}, resultOf.length > 0 ? 'Result' : capitalized(role)),
      el('span', { class: 'gist' },
        names && el('code', {}, shortened(names, longestGist)), ' ', el('bdi', {}, shortened(text ?? '', longestGist))),
      size(length + sum(toolCalls.map(call => call.length))),
    ];
    /** @type {Fold} */
    const fold = new Fold(line, () => [excerpt.element, toolCalls.length > 0 && toolCallList(toolCalls)]);
    const excerpt = places.inMessage(`Message ${index + 1}`, index, { start: 0, length }, fold);
    return fold.element;
  }

  const rows = messages.map(row);
  const earlier = rows.length > latestShown + 2 ? rows.splice(1, rows.length - latestShown - 1) : [];
  const between = earlier.length > 0
    && el('details', { class: 'fold earlier' }, el('summary', {}, plural(earlier.length, 'earlier message')), earlier);
  return card('Messages', el('small', {}, count(messages.length)), el('div', { class: 'messages' }, rows[0], between, rows.slice(1)));
}

/** @param {ToolCall[]} calls */
export function toolCallList(calls) {
  return el('ul', { class: 'tool-calls' }, calls.map(call => el('li', {},
    el('p', {}, el('span', {}, 'Calls ', call.name ? el('code', {}, call.name) : 'a tool'), size(call.length)),
    call.arguments && el('code', {}, call.arguments, call.arguments.length < call.length && '…'))));
}

/** @param {Exchange} exchange The tools that were offered, the largest first: each is paid for in every call, used or not. */
export function toolsCard({ tools, messages, answerToolCalls, textKept }) {
  const calls = Map.groupBy([...messages.flatMap(message => message.toolCalls), ...answerToolCalls], call => call.name);
  const sorted = tools.toSorted((a, b) => b.length - a.length);
  const called = tools.filter(tool => calls.has(tool.name)).length;

  /** @param {string} name */
  const use = name => (calls.has(name) ? el('strong', {}, plural(calls.get(name)?.length ?? 0, 'call')) : 'not called');

  // Without text there are no names, and so no telling which tool was called.
  return card('Tool definitions', el('small', {}, textKept && `${count(called)} of `, count(tools.length), textKept && ' called'),
    el('ul', { class: 'tools' }, sorted.map(({ name, length }) => el('li', {},
      name ? el('code', {}, name) : el('span', {}, 'A tool'),
      el('small', {}, name && use(name)),
      bar(length / (sorted[0].length || 1)),
      size(length)))));
}
