import { hasStatus, listExchanges } from '../gateway/api.js';
import { failure } from '../gateway/failure.js';
import { tokenForm } from '../gateway/token-form.js';
import { currentToken } from '../gateway/token.js';
import { el, fill } from '../ui/dom.js';
import { icon } from '../ui/icons.js';
import { blank, loading } from '../ui/notice.js';
import { pageHead } from '../ui/page.js';
import { ExchangeList } from './exchange-list.js';
import { totals } from './totals.js';

/** @import { View } from '../ui/page.js' */

const pollMs = 1500;

/** @returns {View} The newest exchanges, kept up to date while the tab is in view. */
export function trafficView() {
  const figures = el('div');
  const list = new ExchangeList(shown => fill(figures, totals(shown)));
  const live = el('div', { class: 'stack' }, figures, list.element);
  const empty = nothingYet();
  const state = el('span', { class: 'state', role: 'status' });
  const pause = el('button', { type: 'button', onclick: () => setPaused(!paused) });
  const problem = el('div');
  const body = el('div');
  let paused = false;

  /** @param {boolean} value */
  function setPaused(value) {
    paused = value;
    fill(pause, icon(paused ? 'play' : 'pause'), paused ? 'Resume' : 'Pause');
    setState(paused ? 'Paused' : 'Live');
  }

  /** @param {'Live' | 'Paused' | 'Offline' | 'Locked'} name */
  function setState(name) {
    pause.hidden = name === 'Locked';
    if (state.dataset.state !== name) {
      state.dataset.state = name;
      fill(state, name);
    }
  }

  /** @param {HTMLElement} content Left alone when it is showing already, so that it keeps the focus. */
  function present(content) {
    if (body.firstChild !== content) {
      fill(body, content);
    }
  }

  function lock() {
    fill(problem);
    present(tokenForm());
    setState('Locked');
  }

  /** @param {AbortSignal} signal */
  async function poll(signal) {
    try {
      const { exchanges } = await listExchanges(signal);
      if (!paused) {
        list.update(exchanges);
        present(exchanges.length > 0 ? live : empty);
        fill(problem);
        setState('Live');
      }
    } catch (error) {
      if (signal.aborted) {
        return;
      }
      if (hasStatus(error, 401)) {
        lock();
        return;
      }
      if (!problem.firstChild) {
        fill(problem, failure(error));
        body.querySelector('.loading')?.remove();
      }
      setState('Offline');
    }
    pollLater(signal);
  }

  /** @param {AbortSignal} signal */
  function pollLater(signal) {
    if (!signal.aborted) {
      setTimeout(() => (paused || document.hidden ? pollLater(signal) : poll(signal)), pollMs);
    }
  }

  /** @param {AbortSignal} signal */
  function visit(signal) {
    setPaused(paused && body.firstChild === live);
    if (!currentToken()) {
      lock();
      return;
    }
    present(body.firstChild === live ? live : loading());
    poll(signal);
  }

  const head = pageHead('Traffic', 'Each call, with the words that carry its meaning. Open one for its heat map.', state, pause);
  return { title: 'Traffic', element: el('div', { class: 'stack' }, head, problem, body), visit };
}

function nothingYet() {
  return blank('pulse', 'Waiting for the first call',
    el('p', {}, 'Point your SDK’s base address at this gateway, and its calls appear here. ',
      el('code', {}, 'vista serve'), ' printed the address for each provider.'),
    el('p', {}, 'No app at hand? Try the ', el('a', { href: '#/playground' }, 'playground'), ', or run ',
      el('code', {}, 'vista serve --demo'), '.'));
}
