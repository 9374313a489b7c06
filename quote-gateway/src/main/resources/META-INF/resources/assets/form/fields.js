import { el, fill, newId } from '../page/dom.js';
import { faultSlot } from './parts.js';

export const MISSING = 'Fill this in.';

/** A labelled control, with its hint and its fault. */
export function field(key, label, control, { hint, value, flaw = () => undefined, beside, below }) {
  const fault = faultSlot(control);
  const help = hint && el('p', { class: 'hint', id: newId() }, hint);
  const check = () => {
    fault.clear();
    const message = flaw();
    if (message) {
      fault.show(message);
    }
  };
  Object.assign(control, { id: newId(), name: key });
  control.setAttribute('aria-describedby', [fault.node, below, help].filter(Boolean).map((node) => node.id).join(' '));
  control.addEventListener('input', fault.clear);
  control.addEventListener('change', () => control.value && check());
  const frame = el('div', { class: 'control' }, control, beside);
  return {
    node: el('div', { class: 'field' }, el('label', { for: control.id }, label), frame, fault.node, below, help),
    value: () => ({ [key]: value() }),
    check,
    blame: ([first], message) => first === key && fault.show(message),
  };
}

export function textInput(value, attributes) {
  return el('input', { type: 'text', value, autocomplete: 'off', autocapitalize: 'off', spellcheck: 'false', ...attributes });
}

export function text(key, label, { hint, inputmode } = {}) {
  return (given) => {
    const input = textInput(given[key] ?? '', { maxlength: 200, inputmode });
    return field(key, label, input, { hint, value: () => input.value.trim() || undefined });
  };
}

/** @param {string} [options.otherwise] what holds if it is left empty; without that, it is required */
export function count(key, label, { hint, otherwise, decimals = false } = {}) {
  const pattern = decimals ? /^\d*[.,]?\d+$/ : /^\d+$/;
  return (given) => {
    const inputmode = decimals ? 'decimal' : 'numeric';
    const input = textInput(given[key] ?? '', { inputmode, placeholder: otherwise, required: !otherwise });
    const typed = () => input.value.trim();
    return field(key, label, input, {
      hint,
      value: () => (pattern.test(typed()) ? Number(typed().replace(',', '.')) : typed() || undefined),
      flaw() {
        if (!typed()) {
          return !otherwise && MISSING;
        }
        return !pattern.test(typed()) && (decimals ? 'Type a number.' : 'Type a whole number.');
      },
    });
  };
}

/** @param {Object<string, string>} options labels by value; the first is the default */
export function choice(key, label, options, { hint } = {}) {
  return (given) => {
    const select = offer(el('select'), Object.entries(options), given[key]);
    const part = field(key, label, select, { hint, value: () => select.value || undefined });
    part.node.classList.add('wide');
    return part;
  };
}

/** A choice among what the rest of the form holds. It shows only while there is something to choose. */
export function liveChoice(key, label, optionsOf) {
  return (given, context) => {
    const select = el('select');
    const part = field(key, label, select, { value: () => select.value || undefined });
    let offered;
    const refresh = (chosen) => {
      // A chosen value that has gone stays, to be refused: falling back would change the quote in silence.
      const current = optionsOf(context);
      const options = !chosen || current.some(([value]) => value === chosen) ? current : [...current, [chosen, chosen]];
      if (JSON.stringify(options) !== offered) {
        offered = JSON.stringify(options);
        offer(select, options, chosen);
        part.node.hidden = select.length < 2;
      }
    };
    refresh(given[key]);
    context.onEdit(() => refresh(select.value));
    return part;
  };
}

/** @param {Array<[string, string]>} options each a value and its label */
export function offer(select, options, chosen) {
  return fill(select, options.map(([value, label]) => el('option', { value, selected: value === chosen }, label)));
}

export function tick(key, label) {
  return (given) => {
    const box = el('input', { type: 'checkbox', checked: given[key] === true });
    const part = field(key, label, box, { value: () => box.checked || undefined });
    part.node.classList.add('tick');
    return part;
  };
}

/** The rotations that a room or a piece may take. */
export function turns(usual) {
  return (given) => {
    const allowed = given.rotations ?? usual;
    const boxes = [0, 90, 180, 270].map((value) => el('input', { type: 'checkbox', value, checked: allowed.includes(value) }));
    const chosen = () => boxes.filter((box) => box.checked).map((box) => Number(box.value));
    const fault = faultSlot();
    return {
      node: el(
        'fieldset',
        { class: 'turns', oninput: fault.clear },
        el('legend', {}, 'May be turned on the roll by'),
        boxes.map((box) => el('label', {}, box, `${box.value}°`)),
        fault.node,
      ),
      value: () => ({ rotations: chosen() }),
      check() {
        fault.clear();
        if (!chosen().length) {
          fault.show('Tick at least one.');
        }
      },
      blame: ([first], message) => first === 'rotations' && fault.show(message),
    };
  };
}
