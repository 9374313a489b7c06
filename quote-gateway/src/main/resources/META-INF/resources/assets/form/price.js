import { isImperial } from '../length/units.js';
import { choice, text } from './fields.js';
import { converted, row } from './parts.js';

const BASES = { roll: 'roll', m: 'metre', m2: 'square metre', yd: 'yard', yd2: 'square yard', ft: 'foot', ft2: 'square foot' };
const CURRENCIES = ['EUR', 'GBP', 'USD', ...(Intl.supportedValuesOf?.('currency') ?? [])];
const LOCAL_CURRENCY = { 'en-GB': 'GBP', 'en-US': 'USD' }[navigator.language];
const IMPERIAL = { m2: 'yd2' };

/** A product's price, which may be left out. The first of the bases is the default. */
export function price(...bases) {
  const codes = (own) => Object.fromEntries([...CURRENCIES, own ?? CURRENCIES[0]].map((code) => [code, code]));
  const currency = (given, context) => choice('currency', 'Currency', codes(given.currency))(given, context);
  return converted(
    {
      toFields: (product, { unit }) => product.price ?? { currency: LOCAL_CURRENCY, per: isImperial(unit.value) && IMPERIAL[bases[0]] },
      toRequest: ({ amount, ...terms }) => ({ price: amount && { amount: amount.replace(/,(\d\d?)$/, '.$1'), ...terms } }),
      toPath: ([first, key = 'amount']) => (first === 'price' ? [key] : []),
    },
    row(
      text('amount', 'Price, if known', { inputmode: 'decimal' }),
      currency,
      choice('per', 'Per', Object.fromEntries(bases.map((basis) => [basis, BASES[basis]]))),
    ),
  );
}
