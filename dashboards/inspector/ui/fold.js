import { el } from './dom.js';

/** @import { Child } from './dom.js' */

/** A line that opens. What it hides is made when it is first wanted, so that a long prompt costs little. */
export class Fold {
  #make;
  #body = el('div');

  /**
   * @param {Child[]} line
   * @param {() => Child[]} make
   */
  constructor(line, make) {
    this.#make = make;
    this.element = el('details', { class: 'fold', ontoggle: () => this.element.open && this.open() }, el('summary', {}, line), this.#body);
  }

  /** Also opens the fold that this one lies in. */
  open() {
    this.element.parentElement?.closest('details')?.setAttribute('open', '');
    if (!this.#body.firstChild) {
      this.#body.append(el('div', {}, this.#make()));
    }
    this.element.open = true;
  }
}
