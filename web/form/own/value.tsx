// The control for one value of an institution's field.
import { useQuery } from "@tanstack/react-query";
import { useMemo, useState } from "react";
import { setValue } from "../../core/edits/couplings";
import { inTurn } from "../../core/edits/edit";
import { retype } from "../../core/form/edits";
import type { Form } from "../../core/form/form";
import type { Input } from "../../core/form/inputs";
import { parseList } from "../../core/form/parse";
import { storedValue } from "../../core/form/view";
import { type AgentPath, type RowPath, valueAt } from "../../core/record/paths";
import type { Entry } from "../../core/record/record";
import { Field, type FieldProps } from "../../ui/field";
import { Pending } from "../../ui/on-demand";
import { useWords } from "../../ui/words";
import { useEditor, useEditorState } from "../../works/context";
import { DateField, TextField } from "../../works/fields";
import { useApply, useField } from "../../works/use-field";
import { AgentRow } from "../agent-row";
import { NameField } from "../name-field";
import { WorkStanding } from "../work-standing";
import { choicesIn, ListControl } from "./list-control";

export interface ValueProps extends FieldProps {
  form: Form;
  input: Input;
  path: RowPath<"otherFields">;
}

/** A list in a file of its own. One that only suggests is fetched when somebody reaches its box. */
function useListFile({ row }: Input, isWanted: boolean) {
  const editor = useEditor();
  const lists = editor.settings.config.form?.lists ?? {};
  const [name, path] = [row.list ?? "", lists[row.list ?? ""]];
  return useQuery({
    queryKey: ["list", name],
    enabled: typeof path === "string" && (isWanted || !row.open),
    // The options are read from the input, not from the result.
    notifyOnChangeProps: "all",
    async queryFn() {
      const response = await fetch(path as string);
      lists[name] = parseList(await response.text(), path as string);
      editor.recheck();
      return name;
    },
  });
}

function Listed({ form, input, path, ...rest }: ValueProps) {
  const [editor, apply] = [useEditor(), useApply()];
  const { language } = useWords();
  const { type, field } = useField(`${path}.value`);
  const [isWanted, setWanted] = useState(false);
  const file = useListFile(input, isWanted);
  const { options, row } = input;
  const value = useEditorState(({ record }) => {
    const entry = valueAt(record, path) as Entry | undefined;
    if (!entry?.value) return form.view(record).implied(input)?.value ?? "";
    return row.open ? entry.value : storedValue(input, entry) || entry.value;
  });
  const choices = useMemo(() => options && choicesIn(options, language), [options, language]);
  function choose(next: string, isTyped: boolean) {
    const { record } = editor.store.get();
    if (isTyped && !input.term) type(next);
    else apply(inTurn(setValue(`${path}.value`, next), ...(input.term ? [retype(form, input, record)] : [])));
  }
  return (
    <Field
      {...field}
      {...rest}
      className="main"
      actions={file.isError && <Pending query={file} />}
      onFocusCapture={() => setWanted(true)}
    >
      {(control) => (
        <ListControl
          {...control}
          value={value}
          choices={choices}
          isOpen={row.open}
          isShort={!!input.term}
          onChange={choose}
        />
      )}
    </Field>
  );
}

export function Value(props: ValueProps) {
  const { t } = useWords();
  const { form: _, input, path, ...look } = props;
  const { row, key = "" } = input;
  const [list, place] = path.split(".");
  const index = Number(place);
  if (row.list) return <Listed {...props} />;
  if (row.input === "date") return <DateField path={`${path}.value`} {...look} className="short" />;
  if ((list === "creators" || list === "contributors") && key !== "creators.Organizational")
    return <AgentRow {...look} path={path as string as AgentPath} index={index} />;
  if (list === "subjects" && row.repeatable && !row.qualifiers)
    return <NameField {...look} path={path as string as AgentPath} index={index} />;
  const isTitle = list === "titles";
  return (
    <>
      <TextField
        path={`${path}.value`}
        {...look}
        className="main"
        shape={isTitle ? "wrapping" : row.input === "textarea" ? "prose" : undefined}
        input={row.input === "name" && !key ? { placeholder: t("form.namePattern") } : undefined}
      />
      {key === "titles" && !look.hideLabel && <WorkStanding />}
    </>
  );
}
