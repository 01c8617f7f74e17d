import { Problem } from "./problem";

export const LIMITS = {
  recordBytes: 20e6,
  creators: 10_000,
  depth: 100,
  /** For a metadata file opened in the page; the command streams files of any size. */
  pageFileBytes: 500e6,
  /** A workbook's XML, or a page of DSpace's REST API. */
  unpackedBytes: 500e6,
  /** How far down a sheet is searched for a date that settles its column's order. */
  lookAheadBytes: 50e6,
};

export const recordTooLarge = () => new Problem("errors.record-too-large", { most: LIMITS.recordBytes / 1e6 });
