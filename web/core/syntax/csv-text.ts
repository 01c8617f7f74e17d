/** A leading space keeps a spreadsheet from running a cell as a formula, and DSpace trims it on import. */
const inert = (cell: string) => (/^[=+\-@\t\r]/.test(cell) && cell !== "+" ? ` ${cell}` : cell);

const quoted = (cell: string) => (/[",;\t\r\n]|^ /.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);

/** One row of any CSV that Radica writes, with its line end. */
export const csvRow = (cells: string[], separator = ",") =>
  `${cells.map((cell) => quoted(inert(cell))).join(separator)}\r\n`;
