// Prints values as Node does. Node's own code is not used: it would have to touch them outside.
import { layOut } from './layout.mjs';

const MAX_DEPTH = 2;
const MAX_ITEMS = 100;
const ESCAPES = { '\n': '\\n', '\t': '\\t', '\r': '\\r', '\b': '\\b', '\f': '\\f', '\\': '\\\\' };

const isObject = (value) => Object(value) === value;
const plain = (value) => (typeof value === 'string' ? value : inspect(value));
const numeric = (read) => (value) => inspect(typeof value === 'bigint' ? value : read(value));
const plural = (count, noun) => `${count} ${noun}${count === 1 ? '' : 's'}`;

const PLACEHOLDERS = {
  '%s': plain,
  '%d': numeric(Number),
  '%i': numeric(parseInt),
  '%f': (value) => inspect(parseFloat(value)),
  '%j': (value) => JSON.stringify(value),
  '%o': inspect,
  '%O': inspect,
  '%c': () => '',
};

/** What `console.log` prints for these arguments. */
export function format(...values) {
  const [first, ...rest] = values;
  if (typeof first !== 'string' || rest.length === 0) return values.map(plain).join(' ');
  const filled = first.replace(/%[sdifjoOc%]/g, (mark) => {
    if (mark === '%%') return '%';
    return rest.length > 0 ? PLACEHOLDERS[mark](rest.shift()) : mark;
  });
  return [filled, ...rest.map(plain)].join(' ');
}

export function inspect(value) {
  return show(value, { ancestors: [], cycles: [] });
}

function show(value, walk) {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (!isObject(value)) return Object.is(value, -0) ? '-0' : String(value);
  if (typeof value === 'function') return showFunction(value);
  if (value instanceof Error) return showError(value);
  if (value instanceof RegExp) return String(value);
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (!walk.ancestors.includes(value)) return showContainer(value, walk);
  if (!walk.cycles.includes(value)) walk.cycles.push(value);
  return `[Circular *${walk.cycles.indexOf(value) + 1}]`;
}

function quote(text) {
  const mark = ["'", '"', '`'].find((candidate) => !text.includes(candidate)) ?? "'";
  const escaped = text.replace(/[\p{Cc}\\']/gu, (character) => {
    if (character === "'") return mark === "'" ? "\\'" : "'";
    const hex = character.charCodeAt(0).toString(16).toUpperCase();
    return ESCAPES[character] ?? `\\x${hex.padStart(2, '0')}`;
  });
  return mark + escaped + mark;
}

function showFunction(value) {
  if (/^class\b/.test(String(value))) return `[class ${value.name || '(anonymous)'}]`;
  return `[${value.constructor.name}${value.name ? `: ${value.name}` : ' (anonymous)'}]`;
}

function showError(error) {
  const frames = String(error.stack ?? '')
    .split('\n')
    .filter((frame) => frame.includes('main.js'));
  return [String(error), ...frames.slice(0, 10)].join('\n');
}

function showContainer(value, walk) {
  const depth = walk.ancestors.length;
  const name = Object.getPrototypeOf(value) ? (value.constructor?.name ?? 'Object') : null;
  const isList = Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
  const isCollection = value instanceof Map || value instanceof Set;
  const keys = isList || isCollection ? [] : Object.keys(value);
  const size = isList ? value.length : isCollection ? value.size : keys.length;

  let label = isList || isCollection ? `${name}(${size}) ` : `${name} `;
  if (name === 'Object' || name === 'Array') label = '';
  if (name === null) label = '[Object: null prototype] ';
  const [open, close] = isList ? '[]' : '{}';
  if (size === 0) return label + open + close;
  if (depth > MAX_DEPTH) return `[${name ?? 'Object: null prototype'}]`;

  walk.ancestors.push(value);
  const { items, omitted = 0 } = isList
    ? showList(value, walk)
    : isCollection
      ? showCollection(value, walk)
      : { items: keys.map((key) => showProperty(value, key, walk)) };
  walk.ancestors.pop();

  const cycle = walk.cycles.indexOf(value) + 1;
  const more = omitted > 0 ? [`... ${plural(omitted, 'more item')}`] : [];
  const isNumber = (_, index) => ['number', 'bigint'].includes(typeof value[index]);
  return layOut({
    open: (cycle ? `<ref *${cycle}> ` : '') + label + open,
    close,
    items,
    more,
    depth,
    isList,
    isNumeric: isList && [...items, ...more].every(isNumber),
  });
}

function showList(list, walk) {
  const items = [];
  let index = 0;
  while (index < list.length && items.length < MAX_ITEMS) {
    const start = index;
    while (index < list.length && !(index in list)) index++;
    items.push(
      index > start ? `<${plural(index - start, 'empty item')}>` : show(list[index++], walk),
    );
  }
  return { items, omitted: list.length - index };
}

function showCollection(collection, walk) {
  const items = [];
  for (const [key, item] of collection.entries()) {
    const start = collection instanceof Map ? `${show(key, walk)} => ` : '';
    if (items.push(start + show(item, walk)) === MAX_ITEMS) break;
  }
  return { items, omitted: collection.size - items.length };
}

function showProperty(object, key, walk) {
  const { value, get, set } = Object.getOwnPropertyDescriptor(object, key);
  const accessors = [get && 'Getter', set && 'Setter'].filter(Boolean).join('/');
  const name = /^[a-z_]\w*$/i.test(key) ? key : quote(key);
  return `${name}: ${accessors ? `[${accessors}]` : show(value, walk)}`;
}
