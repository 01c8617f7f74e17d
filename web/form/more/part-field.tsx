import type { PathTo } from "../../core/record/paths";
import type { Entry } from "../../core/record/record";
import { useWords } from "../../ui/words";
import { type BoundProps, TextField } from "../../works/fields";

/** One named entry of a row, such as a funder or a latitude. */
export function PartField({ path, ...rest }: Omit<BoundProps, "path"> & { path: PathTo<Entry> }) {
  const { t } = useWords();
  return <TextField path={`${path}.value`} label={t(`more.labels.${path.split(".").at(-1)}`)} {...rest} />;
}
