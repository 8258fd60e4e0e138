const LINE_WIDTH = 80;
const MAX_COLUMNS = 12;
/** The comma and the space after an item. */
const GAP = 2;

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

/** Sets a container's items on one line, in columns or one to a line, where Node would. */
export function layOut({ open, close, items, more, depth, isList, isNumeric }) {
  const indent = 2 * depth;
  const all = [...items, ...more];
  const columns = isList && all.length > 6 ? countColumns(items, all.length, indent) : 1;

  const width = indent + open.length + sum(all.map((item) => item.length + GAP)) + 10;
  if (columns === 1 && width <= LINE_WIDTH && !all.some((item) => item.includes('\n'))) {
    return `${open} ${all.join(', ')} ${close}`;
  }
  const lines = columns > 1 ? [...inColumns(items, columns, isNumeric), ...more] : all;
  const margin = `\n${' '.repeat(indent)}`;
  return `${open}${margin}  ${lines.join(`,${margin}  `)}${margin}${close}`;
}

/** Short items of like length make a block that looks about square. */
function countColumns(items, lineCount, indent) {
  const widths = items.map((item) => item.length + GAP);
  const [widest, total] = [Math.max(...widths), sum(widths)];
  const areAlike = total / widest > 5 || widest <= 6 + GAP;
  if (!areAlike || 3 * widest + indent >= LINE_WIDTH) return 1;
  const cell = Math.max(1, widest - 3 - Math.sqrt(widest - total / lineCount));
  const square = Math.round(Math.sqrt(2.5 * cell * items.length) / cell);
  return Math.max(1, Math.min(square, Math.floor((LINE_WIDTH - indent) / widest), MAX_COLUMNS));
}

function inColumns(items, columns, isNumeric) {
  const widths = Array(columns).fill(0);
  items.forEach((item, index) => {
    widths[index % columns] = Math.max(widths[index % columns], item.length);
  });
  return Array.from({ length: Math.ceil(items.length / columns) }, (_, row) =>
    items
      .slice(row * columns, (row + 1) * columns)
      .map((item, column, { length }) => {
        const comma = column < length - 1 ? ', ' : '';
        if (isNumeric) return item.padStart(widths[column]) + comma;
        return comma ? (item + comma).padEnd(widths[column] + GAP) : item;
      })
      .join(''),
  );
}
