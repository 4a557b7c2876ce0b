import { checkSummary } from '../gateway/api.js';
import { summaryCheck } from '../summary/summary-check.js';
import { el, fill } from '../ui/dom.js';
import { card, pageHead } from '../ui/page.js';
import { examples } from './examples.js';
import { latest } from './latest.js';
import { liveMap } from './live-map.js';

/** @import { View } from '../ui/page.js' */
/** @import { Draft } from './examples.js' */

/** @returns {View & { open: (draft: Draft) => void }} A place to try a prompt. Nothing typed here is stored or sent to a model. */
export function playgroundView() {
  const prompt = editor('Prompt', 5, 'Type or paste a prompt');
  const summary = editor('Summary', 2, 'Write a summary of the text above, to see what it misses or makes up');

  // Half of a surrogate pair cannot be sent as UTF-8. Its replacement has the same length, so offsets hold.
  const read = (/** @type {HTMLTextAreaElement} */ box) => box.value.toWellFormed();

  const map = liveMap(() => read(prompt));
  const verdict = el('div');
  const problem = el('div');
  const check = latest(verdict, problem, async (signal) => {
    const [source, text] = [read(prompt), read(summary)];
    fill(verdict, source.trim() && text.trim() && summaryCheck(await checkSummary(source, text, signal), source, text));
  });

  /** Long texts wait for a longer pause in the typing. */
  const typingPause = () => Math.min(100 + prompt.textLength / 200, 700);

  function refresh(delayMs = 0) {
    map.refresh(delayMs);
    check(delayMs);
  }

  /** @param {Draft} draft */
  function load(draft) {
    prompt.value = draft.prompt;
    summary.value = draft.summary;
  }

  /** @param {[string, Draft]} example */
  function exampleButton([name, draft]) {
    const onclick = () => {
      load(draft);
      refresh();
    };
    return el('button', { type: 'button', class: 'quiet', onclick }, name);
  }

  prompt.addEventListener('input', () => refresh(typingPause()));
  summary.addEventListener('input', () => check(typingPause()));
  load(Object.values(examples)[0]);

  return {
    title: 'Playground',
    element: el('div', { class: 'stack' },
      pageHead('Playground', 'See which words matter as you type. Nothing here is stored or sent to a model.'),
      el('div', { class: 'with-panel' },
        el('div', { class: 'stack' },
          card('Prompt', Object.entries(examples).map(exampleButton), prompt),
          map.element,
          card('Summary check', null, summary, problem, verdict)),
        map.panel)),
    visit: () => refresh(),
    open(draft) {
      load(draft);
      location.hash = '#/playground';
    },
  };
}

/** @type {(label: string, rows: number, placeholder: string) => HTMLTextAreaElement} */
const editor = (label, rows, placeholder) => el('textarea', { 'aria-label': label, rows, placeholder, dir: 'auto', spellcheck: 'false' });
