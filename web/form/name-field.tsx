import { type NameList, spreadRows } from "../core/edits/lists";
import { asPasted, listItems } from "../core/edits/pasting";
import type { RowPath } from "../core/record/paths";
import { notify } from "../ui/notices";
import { useEditor } from "../works/context";
import { TextField, type TextProps } from "../works/fields";
import { focusField } from "../works/focus";
import { useApply } from "../works/use-field";
import type { Row } from "./control";

/** A person or a keyword. These come as lists, so a list that is pasted or typed makes a row of each. */
export function NameField({ path, index, ...rest }: Row<RowPath<NameList>> & Omit<TextProps, "path">) {
  const [editor, apply] = [useEditor(), useApply()];
  const list = path.split(".")[0] as NameList;
  const areKeywords = list === "subjects";

  function spread(text: string, items: string[], replaces: boolean) {
    apply(spreadRows(list, index, items, replaces));
    const made = editor.store.get().record;
    const keepWhole = () => {
      if (editor.store.get().record !== made) return;
      editor.travel("undo");
      apply(spreadRows(list, index, [asPasted(text, false).trim()], replaces));
    };
    if (items.length > 1)
      notify((t) => t("form.pasted", { total: items.length }), { label: "form.keepAsOne", run: keepWhole });
  }

  function takePaste(text: string, replacesAll: boolean) {
    const items = listItems(text, areKeywords);
    // A piece pasted into a name is only text.
    if (items.length < 2) return replacesAll && /[;:.]/.test(text) ? items[0] : text;
    spread(text, items, replacesAll);
    return undefined;
  }

  function addNext() {
    if (!editor.store.get().record[list][index]?.value.trim()) return;
    if (editor.store.get().record[list][index + 1]?.value !== "") apply(spreadRows(list, index, [""], false));
    focusField(editor, `${list}.${index + 1}`);
  }

  const onEdited = (text: string) => text.includes(";") && spread(text, listItems(text, areKeywords), true);
  return (
    <TextField
      path={`${path}.value`}
      className="main"
      {...rest}
      takePaste={takePaste}
      onEnter={addNext}
      onEdited={onEdited}
    />
  );
}
