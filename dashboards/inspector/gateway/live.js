import { el, fill } from '../ui/dom.js';
import { icon } from '../ui/icons.js';
import { blank, loading } from '../ui/notice.js';
import { hasStatus } from './api.js';
import { failure } from './failure.js';
import { tokenForm } from './token-form.js';
import { currentToken } from './token.js';

/**
 * Content that needs the admin token, and is asked for again and again while the tab is in view.
 * @template T
 */
export class Live {
  #state = el('span', { class: 'state', role: 'status' });
  #pause = el('button', { type: 'button', onclick: () => this.#setPaused(!this.#paused) });
  #problem = el('div');
  #body = el('div');
  #paused = false;
  #load;
  #draw;

  /** @type {HTMLElement | undefined} */
  #content;

  controls = [this.#state, this.#pause];
  elements = [this.#problem, this.#body];

  /**
   * @param {(signal: AbortSignal) => Promise<T>} load
   * @param {(data: T) => HTMLElement} draw Gives the same element again to keep the focus in it.
   */
  constructor(load, draw) {
    this.#load = load;
    this.#draw = draw;
  }

  /** @type {(signal: AbortSignal, everyMs: number) => void} */
  follow(signal, everyMs) {
    const showing = this.#body.firstChild === this.#content;
    this.#setPaused(this.#paused && showing);
    if (!currentToken()) {
      this.#lock();
      return;
    }
    if (!showing) {
      fill(this.#body, loading());
    }
    this.#poll(signal, everyMs, true);
  }

  /** @type {(signal: AbortSignal, everyMs: number, askedFor?: boolean) => Promise<void>} */
  async #poll(signal, everyMs, askedFor = false) {
    try {
      const data = await this.#load(signal);
      if (askedFor || !this.#paused) {
        this.#present(this.#draw(data));
      }
    } catch (error) {
      if (signal.aborted) {
        return;
      }
      if (hasStatus(error, 401)) {
        this.#lock();
        return;
      }
      if (askedFor || !this.#problem.firstChild) {
        fill(this.#problem, failure(error));
        this.#body.querySelector('.loading')?.remove();
      }
      this.#setState('Offline');
    }
    this.#pollLater(signal, everyMs);
  }

  /** @type {(signal: AbortSignal, everyMs: number) => void} */
  #pollLater(signal, everyMs) {
    setTimeout(() => {
      if (signal.aborted) {
        return;
      }
      if (this.#paused || document.hidden) {
        this.#pollLater(signal, everyMs);
      } else {
        this.#poll(signal, everyMs);
      }
    }, everyMs);
  }

  /** @param {HTMLElement} content */
  #present(content) {
    this.#content = content;
    if (this.#body.firstChild !== content) {
      fill(this.#body, content);
    }
    fill(this.#problem);
    this.#setState(this.#paused ? 'Paused' : 'Live');
  }

  #lock() {
    fill(this.#problem);
    fill(this.#body, tokenForm());
    this.#setState('Locked');
  }

  /** @param {boolean} paused */
  #setPaused(paused) {
    this.#paused = paused;
    fill(this.#pause, icon(paused ? 'play' : 'pause'), paused ? 'Resume' : 'Pause');
    this.#setState(paused ? 'Paused' : 'Live');
  }

  /** @param {'Live' | 'Paused' | 'Offline' | 'Locked'} name */
  #setState(name) {
    this.#pause.hidden = name === 'Locked';
    if (this.#state.dataset.state !== name) {
      this.#state.dataset.state = name;
      fill(this.#state, name);
    }
  }
}

/** What a live view shows before there is any traffic. */
export function nothingYet() {
  return blank('pulse', 'Waiting for the first call',
    el('p', {}, 'Point your SDK’s base address at this gateway, and its calls appear here. ',
      el('code', {}, 'vista serve'), ' printed the address for each provider.'),
    el('p', {}, 'No app at hand? Try the ', el('a', { href: '#/playground' }, 'playground'), ', or run ',
      el('code', {}, 'vista serve --demo'), '.'));
}
