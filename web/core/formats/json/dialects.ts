import type { Reading, ReadOptions } from "../../interpret/reading";
import { isRaid, readRaid } from "../raid/read";
import { parseRecord } from "./schema";

interface JsonDialect {
  format: string;
  holds: (value: object) => boolean;
  read: (value: object, options: ReadOptions) => Reading;
}

export const dialects: JsonDialect[] = [
  { format: "json", holds: (value) => "radica" in value, read: (value) => ({ record: parseRecord(value), notes: [] }) },
  { format: "raid", holds: isRaid, read: readRaid },
];
