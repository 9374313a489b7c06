import { UNIT_NAMES } from '../length/units.js';
import { Problem } from '../page/api.js';
import { el, fill, newId, notice } from '../page/dom.js';
import { KIND_NAMES, counted, inPlainWords } from '../quote/words.js';
import { field, offer } from './fields.js';
import { kindForm } from './kind-form.js';
import { joined, row } from './parts.js';

/**
 * The form for a whole request.
 *
 * @param {object} options.start a request, whole or in part, with at least its kind and unit
 * @param {string[]} options.kinds those to choose from
 * @param {boolean} [options.isProductSet] fixes the unit too, since the product's lengths and the shop's basket are in it
 * @param {Maker[]} [options.terms] further fields, whatever the kind
 * @param {(request: object) => void} options.onEdit
 * @param {(request: object) => Promise<void>} options.onSend may throw a {@link Problem}, which the form then shows
 */
export function requestForm({ start, kinds, isProductSet = false, terms = [], onEdit, onSend }) {
  const unit = offer(el('select'), Object.entries(UNIT_NAMES), start.unit);
  const node = el('form', { class: 'request stack roomy', novalidate: true, onsubmit: send });
  const context = { unit, onEdit: (listener) => node.addEventListener('input', listener) };
  const forms = { [start.kind]: kindForm(start.kind, start, context, isProductSet) };
  const edited = new Set(Object.keys(start).length > 2 ? [start.kind] : []);
  let kind = start.kind;
  let isSending = false;

  const hint = `You can also type a unit with any length: 260\u00a0cm, 2,6\u00a0m or 8'\u00a06".`;
  const unitPart = field('unit', 'Measured in', unit, { hint, value: () => unit.value });
  const termsPart = row(...terms)(start, context);
  const holder = el('div', { oninput: () => edited.add(kind) }, forms[kind].node);
  const whole = () => joined(node, [unitPart, termsPart, forms[kind]]);
  const request = () => ({ ...forms[kind].value(), ...termsPart.value(), kind, unit: unit.value });
  const refusal = notice();

  function choose(chosen) {
    kind = chosen;
    // An untouched form starts again, with the roll that is usual where this unit is.
    if (!edited.has(kind)) {
      forms[kind] = kindForm(kind, {}, context, isProductSet);
    }
    fill(holder, forms[kind].node);
  }

  async function send(event) {
    event.preventDefault();
    if (isSending) {
      return;
    }
    refusal.say();
    whole().check();
    if (pointToFaults()) {
      return;
    }
    isSending = true;
    try {
      await onSend(request());
    } catch (error) {
      if (!(error instanceof Problem)) {
        throw error;
      }
      show(error);
    } finally {
      isSending = false;
    }
  }

  function show({ message, errors = [] }) {
    errors.forEach(({ pointer, detail }) => whole().blame(pointer.split('/').slice(1), inPlainWords(detail)));
    if (!pointToFaults()) {
      refusal.say(message);
    }
  }

  function pointToFaults() {
    const faults = [...node.querySelectorAll('.fault:not(:empty)')].filter((fault) => !fault.closest('[hidden]'));
    if (faults.length) {
      node.querySelectorAll('details').forEach((details) => (details.open ||= faults.some((fault) => details.contains(fault))));
      refusal.say(`Please look again at ${counted(faults.length, 'place')} marked above.`);
      (faults[0].closest('.field')?.querySelector('input, select') ?? faults[0]).focus();
    }
    return faults.length > 0;
  }

  unit.addEventListener('input', () => edited.has(kind) || choose(kind));
  node.addEventListener('input', () => {
    refusal.say();
    onEdit(request());
  });
  fill(
    node,
    kinds.length > 1 && kindPicker(kinds, kind, choose),
    isProductSet ? el('p', { class: 'hint' }, `Numbers are in ${UNIT_NAMES[unit.value].toLowerCase()}. ${hint}`) : unitPart.node,
    terms.length > 0 && termsPart.node,
    holder,
    el('div', { class: 'stack' }, refusal.node, el('button', { class: 'primary large', type: 'submit' }, 'Get the quote')),
  );
  return { node, request, show };
}

function kindPicker(kinds, chosen, choose) {
  const name = newId();
  const radio = (kind) => el('input', { type: 'radio', name, checked: kind === chosen, oninput: () => choose(kind) });
  return el(
    'fieldset',
    { class: 'tiles kinds' },
    el('legend', {}, 'What is it for?'),
    kinds.map((kind) => el('label', { class: 'tile' }, radio(kind), KIND_NAMES[kind])),
  );
}
