export const LIMITS = {
  recordBytes: 20e6,
  creators: 10_000,
  depth: 100,
  /** For a metadata file opened in the page; the command streams files of any size. */
  pageFileBytes: 500e6,
};
