// The entries of a list that none of the institution's boxes shows.
import { keyLabel } from "../../core/dspace/config/labels";
import { removeValues } from "../../core/form/edits";
import type { Form } from "../../core/form/form";
import { keyOfEntry } from "../../core/form/keys";
import type { OwnRow } from "../../core/form/layout";
import { type ListPath, type Path, type RowPath, valueAt } from "../../core/record/paths";
import type { MetadataRecord } from "../../core/record/record";
import { IconButton } from "../../ui/button";
import { useWords } from "../../ui/words";
import { useEditor, useEditorState } from "../../works/context";
import { TextField } from "../../works/fields";
import { OtherFieldRow } from "../more/kept-rows";
import { AddRow } from "../repeated";
import { usePaged } from "./paged";

export function unclaimedIn(form: Form, record: MetadataRecord, { path }: OwnRow): Path[] {
  const [view, value] = [form.view(record), valueAt(record, path)];
  if (form.inputs.some((input) => input.term?.path === path && view.applies(input))) return [];
  const isShared = Array.isArray(value) && form.inputs.some(({ slot }) => slot?.path === path);
  const paths = isShared ? value.map((_, index) => `${path}.${index}` as Path) : [path];
  return paths.filter((own) => !view.inputAt(own));
}

export function Unclaimed({ form, row }: { form: Form; row: OwnRow }) {
  const editor = useEditor();
  const { t } = useWords();
  const listed = useEditorState(({ record }) =>
    JSON.stringify(
      unclaimedIn(form, record, row).map((path) => ({
        path,
        key: keyOfEntry(row.path, valueAt(record, path) as object),
      })),
    ),
  );
  const { page, pager } = usePaged(JSON.parse(listed) as { path: RowPath<"otherFields">; key: string }[]);
  const isOther = row.path === "otherFields";
  return (
    <div className="stack tight">
      {page.map(([index, { path, key }]) => (
        <div key={index} className="row">
          <div className="row-fields">
            {isOther ? (
              <OtherFieldRow path={path} index={index} hideLabel={index > (page[0]?.[0] ?? 0)} />
            ) : (
              <TextField path={`${path}.value`} label={keyLabel(t, key)} shape="wrapping" className="main" />
            )}
          </div>
          <div className="row-actions">
            <IconButton
              icon="close"
              label={t("form.remove", { label: `${keyLabel(t, key)} ${index + 1}` })}
              onClick={() => editor.apply(removeValues([path]))}
            />
          </div>
        </div>
      ))}
      <div className="cluster list-foot">
        {isOther && (
          <AddRow path={row.path as ListPath} blank={row.list?.blank}>
            {t("more.add.otherFields")}
          </AddRow>
        )}
        {pager}
      </div>
    </div>
  );
}
