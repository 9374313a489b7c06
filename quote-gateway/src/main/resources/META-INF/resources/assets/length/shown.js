import { plainDecimal, readLength } from './typed.js';
import { NANOMETRES, inUnit, isImperial } from './units.js';

const NO_BREAK_SPACE = '\u00a0';
const SIXTEENTH = NANOMETRES.in / 16;
/** An answer has six decimals, so a length that it gives may be off by up to half a millionth of a yard. */
const ANSWER_PRECISION = 500;
const SIXTEENTHS = {
  up: (nanometres) => Math.ceil((nanometres - ANSWER_PRECISION) / SIXTEENTH),
  down: (nanometres) => Math.floor((nanometres + ANSWER_PRECISION) / SIXTEENTH),
  nearest: (nanometres) => Math.round(nanometres / SIXTEENTH),
};

/** A length for reading. Inches are rounded up to a sixteenth, or down for a bound, so that neither claims too much. */
export function showLength(nanometres, unit, rounding = 'up') {
  const reading = isImperial(unit)
    ? tapeReading(Math.max(SIXTEENTHS[rounding](nanometres), 0))
    : `${Number(inUnit(nanometres, unit).toFixed(6))} ${unit}`;
  return reading.replaceAll(' ', NO_BREAK_SPACE);
}

/** As {@link showLength}, for a number of an answer. */
export function showMeasure(number, unit, rounding) {
  return showLength(readLength(number, unit).nanometres, unit, rounding);
}

/** A length of a stored request, as text for a field that reads back as exactly the same. */
export function asTyped(length, unit) {
  if (typeof length !== 'number') {
    return length ?? '';
  }
  const sixteenths = readLength(length, unit).nanometres / SIXTEENTH;
  const isOnTape = isImperial(unit) && Number.isInteger(sixteenths) && !Number.isInteger(length);
  return isOnTape ? (length < 0 ? '-' : '') + tapeReading(Math.abs(sixteenths)) : plainDecimal(length, unit);
}

function tapeReading(sixteenths) {
  const feet = Math.floor(sixteenths / (12 * 16));
  const inches = Math.floor(sixteenths / 16) % 12;
  const rest = sixteenths % 16;
  const commonFactor = rest & -rest;
  const fraction = rest ? `${rest / commonFactor}/${16 / commonFactor}` : '';
  if (!feet) {
    return `${inches || !rest ? `${inches} ${fraction}`.trim() : fraction}"`;
  }
  return inches || rest ? `${feet}' ${`${inches} ${fraction}`.trim()}"` : `${feet}'`;
}
