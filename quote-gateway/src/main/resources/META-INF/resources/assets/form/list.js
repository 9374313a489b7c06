import { button, el } from '../page/dom.js';
import { entry, faultSlot } from './parts.js';

/**
 * A list of the request, whose entries can be added and removed.
 *
 * @param {string} options.noun of one entry, in lower case
 * @param {number} [options.least] entries that cannot be removed
 * @param {number} [options.start] entries in an empty form
 * @param {(last: object, number: number) => object} [options.next] what a new entry starts with
 * @param {string} [options.look] a class for its entries
 */
export function list(key, { noun, add = `Add a ${noun}`, least = 0, start = least, next = () => ({}), look = '' }, make) {
  return (given, context) => {
    const entries = [];
    const holder = el('div', { class: 'entries' });
    const fault = faultSlot();
    const adder = button(add, addAnother, { class: 'add' });
    const node = el('div', { class: 'list', oninput: fault.clear }, holder, fault.node, adder);

    function append(value) {
      const added = { ...entry(make)(value, context), title: el('legend') };
      added.remover = button('Remove', () => remove(added), { class: 'remove' });
      added.frame = el('fieldset', { class: `entry ${look}` }, added.title, added.node, added.remover);
      entries.push(added);
      holder.append(added.frame);
      return added;
    }

    function addAnother() {
      const added = append(next(entries.at(-1)?.value() ?? {}, entries.length + 1));
      announceEdit();
      [...added.node.querySelectorAll('input, select')].find((control) => !control.closest('[hidden]')).focus();
    }

    function remove(gone) {
      entries.splice(entries.indexOf(gone), 1);
      gone.frame.remove();
      announceEdit();
      adder.focus();
    }

    function announceEdit() {
      renumber();
      node.dispatchEvent(new Event('input', { bubbles: true }));
    }

    function renumber() {
      entries.forEach(({ title, remover }, index) => {
        title.textContent = `${noun[0].toUpperCase()}${noun.slice(1)} ${index + 1}`;
        remover.setAttribute('aria-label', `Remove ${noun} ${index + 1}`);
        remover.hidden = entries.length <= least;
      });
    }

    (given[key] ?? Array.from({ length: start }, () => ({}))).forEach((value) => append(value));
    renumber();
    return {
      node,
      value: () => ({ [key]: entries.map((each) => each.value()) }),
      check() {
        fault.clear();
        entries.forEach((each) => each.check());
      },
      blame: ([first, index, ...rest], message) =>
        first === key && (entries[index]?.blame(rest, message) ?? fault.show(message)),
    };
  };
}
