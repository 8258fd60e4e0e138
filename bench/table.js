/** A Markdown table, laid out as Prettier would, so that it can be pasted into docs/. */
function formatTable(header, rows) {
  const cells = [header, ...rows].map((row) => row.map(String));
  const widths = header.map((_, column) => Math.max(3, ...cells.map((row) => row[column].length)));
  const [first, ...rest] = cells;
  return [first, widths.map((width) => '-'.repeat(width)), ...rest]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
    .join('\n');
}

/** A result of `ratioOf`, such as "1.13× (1.10–1.17)". */
function formatRatio({ median, low, high }) {
  const digits = median < 10 ? 2 : 1;
  return `${median.toFixed(digits)}× (${low.toFixed(digits)}–${high.toFixed(digits)})`;
}

const formatBytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;

module.exports = { formatBytes, formatRatio, formatTable };
