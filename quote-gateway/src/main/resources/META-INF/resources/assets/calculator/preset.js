import { NANOMETRES } from '../length/units.js';

export const KINDS = ['wallpaper', 'flooring', 'covering', 'wrapping'];

/**
 * What a shop's tag or link sets, from the address's fragment.
 *
 * @returns {{key?: string, colour?: string, request: object}}
 * @throws {Error} with a message for the shop's developer
 */
export function readPreset(parameters) {
  const [key, kind, unit, colour] = ['key', 'kind', 'unit', 'colour'].map((name) => parameters.get(name) ?? undefined);
  const [product, rules] = ['product', 'rules'].map((name) => jsonIn(name, parameters.get(name)));
  insist(!kind || KINDS.includes(kind), `kind is “${kind}”, but must be one of ${KINDS.join(', ')}`);
  insist(!unit || Object.hasOwn(NANOMETRES, unit), `unit is “${unit}”, but must be one of ${Object.keys(NANOMETRES).join(', ')}`);
  insist(!(product || rules) || (kind && unit), 'a product or rules need a kind and a unit too');
  insist(!colour || CSS.supports('color', colour), `colour is “${colour}”, but must be a CSS colour such as #7a1f3d`);
  insist(!key || /^[!-~]+$/.test(key), 'key must be printable ASCII without spaces');
  return { key, colour, request: { ...rules, ...(kind && { kind }), ...(unit && { unit }), ...(product && { products: [product].flat() }) } };
}

function jsonIn(name, text) {
  let json;
  try {
    json = text ? JSON.parse(text) : undefined;
  } catch (error) {
    insist(false, `${name} is not JSON (${error.message})`);
  }
  insist(!text || [json].flat().every((each) => each && typeof each === 'object'), `${name} must be a JSON object`);
  return json;
}

function insist(isSound, flaw) {
  if (!isSound) {
    throw new Error(`This calculator is not set up right: ${flaw}.`);
  }
}
