// One box of an institution's form: its values, and the buttons that add, move and remove them.
import { useEffect, useId, useMemo, useRef, useState } from "react";
import { inTurn } from "../../core/edits/edit";
import { moveRow } from "../../core/edits/lists";
import { addValue, nextEntry, removeValues, retype } from "../../core/form/edits";
import type { Form } from "../../core/form/form";
import { leading } from "../../core/form/in-page";
import type { Input, Resolved } from "../../core/form/inputs";
import { terms } from "../../core/form/terms";
import { anchorOf } from "../../core/form/view";
import { say } from "../../core/form/words";
import { getAt, type ListPath, type Path, type RowPath, valueAt } from "../../core/record/paths";
import type { MetadataRecord } from "../../core/record/record";
import { fieldLabel } from "../../core/rules/wording";
import { Button, IconButton } from "../../ui/button";
import { Field } from "../../ui/field";
import { Icon } from "../../ui/icon";
import { Select } from "../../ui/select";
import { useWords } from "../../ui/words";
import { useEditor, useEditorState } from "../../works/context";
import { focusField } from "../../works/focus";
import { BlankRowsContext, useAnchor, useMessages } from "../../works/use-field";
import { LanguageField } from "../language-field";
import { usePaged } from "./paged";
import { TermBox } from "./term-box";
import { Value, type ValueProps } from "./value";

export interface BoxProps {
  form: Form;
  box: Resolved;
}

interface Place {
  path: RowPath<"otherFields">;
  /** Which of the box's inputs holds it. */
  at: number;
  /** Where its findings are, while it is on show and not yet in the record. */
  anchor?: Path;
}

function placesOf(form: Form, { inputs }: Resolved, record: MetadataRecord, chosen: number): Place[] {
  const view = form.view(record);
  const held = inputs.flatMap((input, at) =>
    view
      .heldBy(input)
      .flatMap(({ path, entry }) => (input.qualifier && !entry.value && !/\d$/.test(path) ? [] : { path, at })),
  );
  if (held.length > 0) return held as Place[];
  const [first = 0] = [...inputs.keys()].filter((at) => view.applies(inputs[at] as Input));
  const at = chosen < 0 ? first : chosen;
  const { list } = nextEntry(form, inputs[at] as Input);
  const path = `${list}.${getAt(record, list)?.length}` as Place["path"];
  return [{ path, at, anchor: anchorOf(view, inputs[first] as Input) }];
}

function PlacedValue({ anchor, ...props }: Omit<ValueProps, "messages"> & Pick<Place, "anchor">) {
  const { store } = useEditor();
  const { form, input, path } = props;
  const own = anchor ?? path;
  // Kept after its first key too: each key is applied afresh to the record from before the first.
  const rows = useMemo(() => [{ path, blank: nextEntry(form, input).blank }], [form, input, path]);
  const last = useRef(own);
  useEffect(() => {
    if (store.get().active === last.current) store.update({ active: own });
    last.current = own;
  }, [store, own]);
  return (
    <BlankRowsContext value={rows}>
      <Value {...props} {...useAnchor(own)} messages={useMessages(own)} />
    </BlankRowsContext>
  );
}

const LEADS = ["type-missing", "title-missing", "creator-missing"];

function Values({ form, box }: BoxProps) {
  const editor = useEditor();
  const { t, language } = useWords();
  const { row, inputs } = box;
  const [chosen, setChosen] = useState(-1);
  const [shifts, setShifts] = useState(0);
  const frame = useRef<HTMLFieldSetElement>(null);
  const id = useId();
  const state = useEditorState(({ record }) => {
    const view = form.view(record);
    const leads = inputs[0]?.key === "issued" || LEADS.some((rule) => leading(form, view, rule) === inputs[0]);
    return JSON.stringify([placesOf(form, box, record, chosen), inputs.map(view.applies), leads]);
  });
  const [places, applying, leads] = JSON.parse(state) as [Place[], boolean[], boolean];
  const { page, pager } = usePaged(places);
  const [first] = inputs as [Input];
  const name = say(row.label, language) || fieldLabel(t, first.term?.path ?? first.slot?.path ?? "");
  const labelOf = (index: number) => (index > 0 ? `${name} ${index + 1}` : name);
  const applies = applying.includes(true);
  const hint = (row.help || row.private || !applies) && (
    <>
      {row.private && (
        <span className="own-private">
          <Icon name="restricted" /> {t("ownForm.private")}{" "}
        </span>
      )}
      {applies ? say(row.help, language) : t("ownForm.otherType")}
    </>
  );

  function add() {
    const input = inputs[places.at(-1)?.at ?? 0] as Input;
    // The row that was only on show joins the record too.
    editor.apply(inTurn(...(places[0]?.anchor ? [input, input] : [input]).map((one) => addValue(form, one))));
    const added = form.view(editor.store.get().record).heldBy(input).at(-1);
    if (added) focusField(editor, added.path);
  }

  function remove({ path }: Place) {
    const { record } = editor.store.get();
    editor.apply(inTurn(removeValues([path]), ...(first.term ? [retype(form, first, record)] : [])));
    setShifts(shifts + 1);
    setTimeout(() => frame.current?.querySelector<HTMLElement>(".list-foot button, .control")?.focus());
  }

  function requalify({ path, anchor }: Place, at: number) {
    const value = valueAt(editor.store.get().record, `${path}.value`) as string;
    if (anchor) return setChosen(at);
    editor.apply(inTurn(removeValues([path]), addValue(form, inputs[at] as Input, value)));
  }

  function raise(index: number) {
    const [from, to] = [index, index - 1].map((at) => places[at]?.path) as [Path, Path];
    editor.apply(moveRow(first.slot?.path as ListPath, Number(from.split(".")[1]), Number(to.split(".")[1])));
    setShifts(shifts + 1);
    focusField(editor, to);
  }

  const canMove = /^(?:creators|contributors)/.test(first.key ?? "") && places.length > 1;
  return (
    <fieldset
      aria-describedby={hint ? id : undefined}
      className="stack tight own-box"
      ref={frame}
      data-path={first.key && applies ? (first.term ?? first.slot)?.path : undefined}
    >
      {page.map(([index, place]) => {
        const input = inputs[place.at] as Input;
        const look = { label: labelOf(index), hideLabel: index > (page[0]?.[0] ?? 0) };
        const qualifiers = inputs.flatMap(({ qualifier }, at) =>
          qualifier && (applying[at] || at === place.at) ? { value: `${at}`, label: say(qualifier, language) } : [],
        );
        return (
          <div key={`${shifts} ${index}`} className="row">
            <div className="row-fields">
              <PlacedValue
                {...look}
                {...{ form, input, path: place.path, anchor: place.anchor }}
                required={index === 0 && applies && (row.required || leads) && !row.reviewers}
              />
              {row.qualifiers && (
                <Field label={`${t("form.kind")}: ${look.label}`} hideLabel className="own-beside">
                  {(control) => (
                    <Select
                      {...control}
                      value={`${place.at}`}
                      choices={qualifiers}
                      onChange={(at) => requalify(place, +at)}
                    />
                  )}
                </Field>
              )}
              {row.language === true && !place.anchor && (
                <LanguageField
                  path={`${place.path}.lang`}
                  label={`${t("form.language")}: ${look.label}`}
                  hideLabel
                  className="field own-beside"
                />
              )}
            </div>
            {places.length > 1 && (
              <div className="row-actions">
                {canMove && (
                  <IconButton
                    icon="up"
                    label={t("form.up", { label: look.label })}
                    aria-disabled={index === 0}
                    onClick={() => index > 0 && raise(index)}
                  />
                )}
                <IconButton
                  icon="close"
                  label={t("form.remove", { label: look.label })}
                  onClick={() => remove(place)}
                />
              </div>
            )}
          </div>
        );
      })}
      {(hint || row.repeatable || places.length > page.length) && (
        <div className="list-foot own-foot">
          <p id={id} className="hint">
            {hint}
          </p>
          {pager}
          {row.repeatable && (
            <Button look="link" icon="add" onClick={add}>
              {t("ownForm.add")}
              <span className="visually-hidden">: {name}</span>
            </Button>
          )}
        </div>
      )}
    </fieldset>
  );
}

export function Box(props: BoxProps) {
  const [input] = props.box.inputs;
  if (!input) return null;
  return input.term && input.term !== terms.type ? <TermBox form={props.form} input={input} /> : <Values {...props} />;
}
