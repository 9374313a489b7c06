// The grammar of the gateway's TypedLength, for drawing and checking between keystrokes. A browser test holds the two equal.

import { NANOMETRES, isImperial } from './units.js';

const UNIT_WORDS = Object.entries({
  mm: /^(mm|мм|millimet(re|er)s?)$/,
  cm: /^(cms?|см|centimet(re|er)s?)$/,
  m: /^(m|м|mtrs?|met(re|er)s?)$/,
  in: /^("|ins?|inch(es)?)$/,
  ft: /^('|ft|foot|feet)$/,
  yd: /^(yds?|yards?)$/,
});
const BEFORE_NORMALISING = [
  [/\p{Cf}/gu, ''],
  [/[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+[⁄/]/g, ' $&'],
  [/[⁰¹²³⁴-⁹]+(?![⁰¹²³⁴-⁹⁄/])/g, '?'],
  [/[‘’‛′‵`´ʹʼ]/g, "'"],
  [/[“”„‟″‶ʺ˝〃]/g, '"'],
];
const AFTER_NORMALISING = [
  [/''/g, '"'],
  [/[\p{Pd}−]/gu, '-'],
  [/[⁄∕]/g, '/'],
  [/[\s\p{Z}]+/gu, ' '],
  [/ ?([/-]) ?/g, '$1'],
];
const TERM = /([.,]?\d(?:[\d.,/ -]*\d)?)(?: ?(\p{L}+|['"])(?:\.(?!\d))?(?:(?:, |-| and | )(?=[.,]?\d))?|$)/guy;
const FEET_DASH_INCHES = /^(\d+)-(\d+(?:[.,]\d+|[ -]\d+\/\d+)?)$/;
const LONGEST_TEXT = 64;

class Unreadable extends Error {
  constructor(message = `This is not a length. Type one such as 2.6 m, 260 cm or 8' 6".`) {
    super(message);
  }
}

/**
 * Reads a length of a request: a number in the unit, or text as people type it. What could mean two things is a flaw.
 *
 * @returns {{nanometres: number} | {flaw: string}}
 */
export function readLength(length, unit) {
  try {
    return { nanometres: Math.round(typeof length === 'number' ? length * NANOMETRES[unit] : sum(length ?? '', unit)) };
  } catch (error) {
    if (error instanceof Unreadable) {
      return { flaw: error.message };
    }
    throw error;
  }
}

function sum(typed, unit) {
  const [first, ...rest] = termsOf(typed, unit);
  let before = { number: first.number, unit: first.unit ?? unit };
  let total = nanometresOf(before);
  for (const { number, unit: own } of rest) {
    const term = { number, unit: own ?? unitImpliedAfter(before, number) };
    const part = nanometresOf(term);
    const isPart = Math.max(part, NANOMETRES[term.unit]) < NANOMETRES[before.unit];
    if (!/^\d+$/.test(before.number) || isImperial(before.unit) !== isImperial(term.unit) || !isPart) {
      throw new Unreadable(`These parts do not add up. Put the larger unit first, as in 8' 6" or 2 m 60 cm.`);
    }
    total += part;
    before = term;
  }
  return total;
}

function termsOf(typed, unit) {
  const swap = (text, swaps) => swaps.reduce((swapped, [fancy, plain]) => swapped.replace(fancy, plain), text);
  const text = swap(swap(typed, BEFORE_NORMALISING).normalize('NFKC'), AFTER_NORMALISING).trim().toLowerCase();
  const dashed = FEET_DASH_INCHES.exec(text);
  const terms = typed.length > LONGEST_TEXT ? [] : [...text.matchAll(TERM)];
  if (!terms.length || terms.map(([whole]) => whole).join('') !== text || (dashed && unit !== 'ft')) {
    throw new Unreadable();
  }
  return dashed
    ? [{ number: dashed[1], unit: 'ft' }, { number: dashed[2], unit: 'in' }]
    : terms.map(([, number, word]) => ({ number, unit: word && unitOf(word) }));
}

function unitOf(word) {
  const [unit] = UNIT_WORDS.find(([, words]) => words.test(word)) ?? [];
  if (!unit) {
    throw new Unreadable(`“${word}” is not a unit. Use mm, cm, m, in, ft or yd.`);
  }
  return unit;
}

/** The unit of the last number in 5'9 or 2m60. */
function unitImpliedAfter({ number: whole, unit }, rest) {
  if (unit === 'ft') {
    return /^\d+\/\d+$/.test(rest) ? ambiguous(`${whole} ${rest} ft`, `${whole}' ${rest}"`) : 'in';
  }
  if (unit !== 'm' || !/^\d{1,3}$/.test(rest)) {
    throw new Unreadable();
  }
  if (rest.length === 1) {
    ambiguous(`${whole}.${rest} m`, `${whole}.0${rest} m`);
  }
  return rest.length === 2 ? 'cm' : 'mm';
}

function nanometresOf({ number, unit }) {
  return numberIn(number, unit) * NANOMETRES[unit];
}

function numberIn(text, unit) {
  const fraction = /^(?:(\d+)[ -])?(\d+)\/(\d+)$/.exec(text);
  if (fraction) {
    const [, whole = 0, numerator, denominator] = fraction;
    if (Number(numerator) >= Number(denominator)) {
      throw new Unreadable('Put a space between the whole number and the fraction, as in 20 1/2.');
    }
    return Number(whole) + numerator / denominator;
  }
  const either = /^([1-9]\d{0,2})([.,])(\d{3})$/.exec(text);
  if (either && (either[2] === ',' || mayGroupWithPoints(unit))) {
    ambiguous(`${plainDecimal(Number(`${either[1]}.${either[3]}`), unit)} ${unit}`, `${either[1]}${either[3]} ${unit}`);
  }
  if (/^(\d+|\d*[.,]\d+)$/.test(text)) {
    return Number(text.replace(',', '.'));
  }
  const grouped = /^([1-9]\d{0,2}([ .,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(text);
  if (!grouped) {
    throw new Unreadable();
  }
  return Number(`${grouped[1].replaceAll(grouped[2], '')}.${grouped[3] ?? 0}`);
}

/** A number as text that cannot be taken for thousands. */
export function plainDecimal(number, unit) {
  return mayGroupWithPoints(unit) && /^-?[1-9]\d{0,2}\.\d{3}$/.test(number) ? `${number}0` : String(number);
}

function mayGroupWithPoints(unit) {
  return unit === 'mm' || unit === 'cm';
}

function ambiguous(one, other) {
  throw new Unreadable(`This could be ${one} or ${other}. Type the one that you mean.`);
}
