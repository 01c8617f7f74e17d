import type { Reading } from "../formats/reading/reading";
import type { MetadataRecord } from "../record/record";

interface Props {
  /** It stays mounted, and hidden, while the form is on show. */
  isShown: boolean;
  /** Opens a record in the form, and resolves with it when the user comes back; undefined if it was not changed. */
  mend: (reading: Reading) => Promise<MetadataRecord | undefined>;
}

/** Rendered inside the page's <main>, below the header with its <h1>. */
export default function ReviewView(_: Props) {
  return null;
}
