import { isUuid } from "../core/record/identifiers";
import type { Row } from "./worker/jobs";
import type { Stretch } from "./worker/read-files";

/** Two repositories may give out the same handle or number, but never the same UUID. */
const areRivals = ({ keys: [a] }: Row, { keys: [b] }: Row) => a !== b && isUuid(a) && isUuid(b);

/** A UUID, a handle or an export's own number. A like title or a DOI does not make two records one item. */
const joiningKeys = ({ keys, id, handle, isExported }: Row) => keys.slice(0, +isUuid(id) + +!!handle || +isExported);

/** Between equals, the file that was added later wins. */
function merged(earlier: Row, later: Row): Row {
  const main = later.parts[0].rank >= earlier.parts[0].rank ? later : earlier;
  const evidence = [...earlier.parts, ...later.parts].findLast((part) => part?.hasPolicy);
  const keys = [...new Set([...main.keys, ...earlier.keys, ...later.keys])] as Row["keys"];
  const collection = main.collection || earlier.collection || later.collection;
  return { ...main, keys, collection, parts: [main.parts[0], evidence === main.parts[0] ? undefined : evidence] };
}

/** One row for each item, however many of the files tell of it. */
export function joinRows(stretches: Stretch[]): Row[] {
  if (stretches.every(({ source }) => source === stretches[0]?.source)) return stretches.flatMap(({ rows }) => rows);
  const [rows, sources]: [Row[], string[]] = [[], []];
  const places = new Map<string, number>();
  for (const { source, rows: own } of stretches) {
    for (const row of own) {
      const isSame = (at = -1) => at >= 0 && sources[at] !== source && !areRivals(rows[at] as Row, row);
      const place =
        joiningKeys(row)
          .map((key) => places.get(key))
          .find(isSame) ?? rows.length;
      const earlier = rows[place];
      [rows[place], sources[place]] = [earlier ? merged(earlier, row) : row, source];
      for (const key of joiningKeys(row)) places.set(key, place);
    }
  }
  return rows;
}
