import readWorkbook from "read-excel-file/universal";
import { LIMITS } from "../../rules/limits";
import { Problem } from "../../rules/problem";
import type { Zip } from "../../syntax/unzip";
import { findHeadings, type Row } from "./rows";

/** A date cell holds a calendar date, which the library hands over in UTC. */
function cellText(cell: unknown): string {
  if (!(cell instanceof Date)) return String(cell ?? "");
  const seconds = Math.round(cell.getTime() / 1000);
  return (new Date(seconds * 1000).toJSON() ?? "").replace("T00:00:00.000Z", "").replace(".000Z", "Z");
}

/** The rows of each sheet that has headings; the others hold instructions or lists of choices. */
export async function xlsxSheets(zip: Zip): Promise<{ name: string; rows: Row[] }[]> {
  const size = [...zip.sizes].reduce((sum, [name, bytes]) => sum + (name.endsWith(".xml") ? bytes : 0), 0);
  if (size > LIMITS.unpackedBytes) throw new Problem("errors.zip-too-large");
  const sheets = await readWorkbook(zip.bytes.buffer, { trim: false }).catch(() => {
    throw new Problem("errors.zip-damaged");
  });
  const scored = sheets.map(({ sheet: name, data }) => {
    const cells = data.map((row) => row.map(cellText));
    return { name, score: findHeadings(cells).score, rows: cells.map((row, at) => ({ number: at + 1, cells: row })) };
  });
  const best = Math.max(0, ...scored.map(({ score }) => score));
  if (best === 0) throw new Problem("errors.headings-unknown");
  const describesWorks = ({ rows }: (typeof scored)[number]) =>
    rows[findHeadings(rows.map((row) => row.cells)).index]?.cells.some((cell) => /t[ií]t(?:le|ulo)|^id$/i.test(cell));
  const titled = scored.filter((sheet) => sheet.score > 1 && describesWorks(sheet));
  return titled.length > 0 ? titled : scored.filter(({ score }) => score === best);
}
