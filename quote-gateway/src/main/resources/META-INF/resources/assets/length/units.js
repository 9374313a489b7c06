/** Whole nanometres, as in the API. Up to its limit of 10 km they are exact as numbers. */
export const NANOMETRES = { mm: 1e6, cm: 1e7, m: 1e9, in: 25.4e6, ft: 304.8e6, yd: 914.4e6 };

export const UNIT_NAMES = { m: 'Metres', cm: 'Centimetres', mm: 'Millimetres', ft: 'Feet', in: 'Inches', yd: 'Yards' };

export function isImperial(unit) {
  return unit === 'in' || unit === 'ft' || unit === 'yd';
}

/** The number that the API reads back as exactly these nanometres. */
export function inUnit(nanometres, unit) {
  return nanometres / NANOMETRES[unit];
}

/** What the visitor most likely measures a room in. */
export function localUnit() {
  return navigator.language === 'en-US' ? 'ft' : 'm';
}
