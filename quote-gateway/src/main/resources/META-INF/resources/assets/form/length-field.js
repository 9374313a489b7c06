import { asTyped, showLength } from '../length/shown.js';
import { readLength } from '../length/typed.js';
import { NANOMETRES, inUnit } from '../length/units.js';
import { el, newId } from '../page/dom.js';
import { MISSING, field, textInput } from './fields.js';

const BARE_NUMBER = /^[-\d.,/ ]*$/;
const MINUS = /^[-−–]\s*/;
/** No room of a home is this long, so more likely the number is in a smaller unit. */
const SUSPICIOUSLY_LONG = 25 * NANOMETRES.m;
const SMALLER_UNIT = { m: 'cm', cm: 'mm', ft: 'in' };

/**
 * A length, which is sent as it was typed.
 *
 * @param {string} [options.otherwise] what holds if it is left empty; without that, it is required
 * @param {boolean} [options.zero] whether it may be 0
 * @param {boolean} [options.long] whether it is often longer than a room
 */
export function length(key, label, { hint, otherwise, zero = false, long = false } = {}) {
  return lengthField(key, label, { hint, otherwise, zero, long, read: readLength, send: (typed) => typed });
}

/** A position on either side of 0. The API takes a negative one only as a number. */
export function coordinate(key, label) {
  const read = (typed, unit) => {
    const distance = readLength(typed.replace(MINUS, ''), unit);
    return distance.flaw || !MINUS.test(typed) ? distance : { nanometres: -distance.nanometres };
  };
  const send = (typed, unit) => (read(typed, unit).flaw ? typed : inUnit(read(typed, unit).nanometres, unit));
  return lengthField(key, label, { zero: true, long: true, read, send });
}

function lengthField(key, label, { hint, otherwise, zero, long, read, send }) {
  return (given, { unit }) => {
    const input = textInput(asTyped(given[key], unit.value), { placeholder: otherwise, required: !otherwise });
    const beside = el('span', { class: 'unit', 'aria-hidden': 'true' });
    const below = el('p', { class: 'hint reading', id: newId() });
    const typed = () => input.value.trim();

    function echo() {
      const { nanometres } = read(typed(), unit.value);
      const isBare = BARE_NUMBER.test(typed());
      const reading = nanometres > 0 ? showLength(nanometres, unit.value) : '';
      const smaller = isBare && !long && nanometres > SUSPICIOUSLY_LONG && SMALLER_UNIT[unit.value];
      beside.textContent = isBare && (typed() || !otherwise) ? unit.value : '';
      below.classList.toggle('doubt', Boolean(smaller));
      if (smaller) {
        below.textContent = `That is ${reading}. Did you mean ${typed()} ${smaller}?`;
      } else {
        below.textContent = reading && !isBare && reading.normalize('NFKC') !== typed() ? `= ${reading}` : '';
      }
    }

    function flaw() {
      if (!typed()) {
        return !otherwise && MISSING;
      }
      const reading = read(typed(), unit.value);
      return reading.flaw ?? (reading.nanometres === 0 && !zero && 'This must be more than 0.');
    }

    input.addEventListener('input', echo);
    unit.addEventListener('input', echo);
    echo();
    const value = () => (typed() ? send(typed(), unit.value) : undefined);
    return field(key, label, input, { hint, value, flaw, beside, below });
  };
}
