import { useWords } from "../../ui/words";
import { type BoundProps, TextField } from "../../works/fields";

/** One named entry of the row at `path`, such as a funder or a latitude. */
export function PartField({ path, part, ...rest }: BoundProps & { part: string }) {
  const { t } = useWords();
  return <TextField path={`${path}.${part}.value`} label={t(`more.labels.${part}`)} {...rest} />;
}
