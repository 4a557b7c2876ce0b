import { el } from '../ui/dom.js';
import { layers } from '../ui/layers.js';
import { card, pageHead } from '../ui/page.js';
import { examples } from './examples.js';
import { liveInspection } from './live-inspection.js';
import { liveMap } from './live-map.js';

/** @import { View } from '../ui/page.js' */
/** @import { Draft } from './examples.js' */

/** @returns {View & { open: (draft: Draft) => void }} A place to try a prompt. Nothing typed here is stored or sent to a model. */
export function playgroundView() {
  const prompt = editor('Prompt', 'Paste a whole prompt: instructions, passages and question');
  const answer = editor('Answer', 'Paste an answer or a summary, to see what it rests on and what it makes up');

  // Half of a surrogate pair cannot be sent as UTF-8. Its replacement has the same length, so offsets hold.
  const read = (/** @type {HTMLTextAreaElement} */ box) => box.value.toWellFormed();

  const inspection = liveInspection(() => ({ prompt: read(prompt), answer: read(answer) }));
  const map = liveMap(() => read(prompt));
  const results = layers({
    overview: () => inspection.element,
    'word scores': () => el('div', { class: 'with-panel' }, map.element, map.panel),
  }, refresh);

  /** Long texts wait for a longer pause in the typing. */
  const typingPause = () => Math.min(100 + prompt.textLength / 200, 700);

  function refresh(delayMs = 0) {
    (map.element.isConnected ? map : inspection).refresh(delayMs);
  }

  /** @param {Draft} draft */
  function load(draft) {
    prompt.value = draft.prompt;
    answer.value = draft.answer;
  }

  /** @param {[string, Draft]} example */
  function exampleButton([name, draft]) {
    const onclick = () => {
      load(draft);
      refresh();
    };
    return el('button', { type: 'button', class: 'quiet', onclick }, name);
  }

  [prompt, answer].forEach(box => box.addEventListener('input', () => refresh(typingPause())));
  load(Object.values(examples)[0]);

  return {
    title: 'Playground',
    element: el('div', { class: 'stack' },
      pageHead('Playground', 'See what can be cut, and what an answer rests on. Nothing here is stored or sent to a model.',
        ...Object.entries(examples).map(exampleButton)),
      el('div', { class: 'editors' }, card('Prompt', null, prompt), card('Answer', null, answer)),
      results),
    visit: () => refresh(),
    open(draft) {
      load(draft);
      location.hash = '#/playground';
    },
  };
}

/** @type {(label: string, placeholder: string) => HTMLTextAreaElement} */
const editor = (label, placeholder) => el('textarea', { 'aria-label': label, placeholder, dir: 'auto', spellcheck: 'false' });
