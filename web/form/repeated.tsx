import { type ClipboardEvent, type ReactNode, useRef, useState } from "react";
import { valueAt } from "../core/record/values";
import { fieldLabel } from "../core/rules/wording";
import { Button, IconButton } from "../ui/button";
import { announce, notify } from "../ui/notices";
import { useWords } from "../ui/words";
import { useEditor, useLength } from "../works/context";
import type { Editor } from "../works/editor";
import { focusField } from "../works/focus";
import { BlankRowContext } from "../works/use-field";
import { useSought } from "./use-sought";

/** What a row's main field needs. */
export interface Row {
  path: string;
  index: number;
  label: string;
  /** Only the first row shows its labels. */
  hideLabel: boolean;
  /** Makes a row of each item in a pasted list. */
  onPaste: (event: ClipboardEvent) => void;
}

interface Props {
  path: string;
  /** The label of the button that adds a row; without it, something else adds them. */
  add?: string;
  /** Further ways to add a row. */
  also?: ReactNode;
  /** Replaces the field's own label. */
  label?: string;
  /** Sets each row apart, for rows of many fields. */
  boxed?: boolean;
  blank?: object;
  /** Shows one row even while the list is empty. */
  alwaysOne?: boolean;
  reorder?: boolean;
  children: (row: Row) => ReactNode;
}

const BLANK = { value: "" };

/** The list's rows; while it has none, the one on show, if any. */
function rowsAt({ store }: Editor, path: string, shown?: object | false): object[] {
  const stored = (valueAt(store.get().record, path) ?? []) as object[];
  return stored.length === 0 && shown ? [shown] : stored;
}

/** Adds a row to the list at `path`, and focuses it. */
export function AddRow(props: Pick<Props, "path" | "blank" | "alwaysOne"> & { children: ReactNode }) {
  const { path, blank = BLANK, alwaysOne, children } = props;
  const editor = useEditor();
  function append() {
    const rows = [...rowsAt(editor, path, alwaysOne && blank), blank];
    editor.set({ [path]: rows });
    focusField(editor, `${path}.${rows.length - 1}`);
  }
  return (
    <Button look="link" icon="add" onClick={append}>
      {children}
    </Button>
  );
}

/** A paper can have thousands of authors, so rows come a page at a time. */
const PAGE = 25;

export function Repeated(props: Props) {
  const { path, add, also, label, blank = BLANK, alwaysOne, reorder, boxed, children } = props;
  const editor = useEditor();
  const { t } = useWords();
  const list = useRef<HTMLDivElement>(null);
  const count = Math.max(useLength(path), alwaysOne ? 1 : 0);
  const [wantedPage, setPage] = useState(0);
  const page = Math.min(wantedPage, Math.max(0, Math.ceil(count / PAGE) - 1));
  useSought(
    (sought) => sought.startsWith(`${path}.`),
    (sought) => setPage(Math.floor((Number.parseInt(sought.slice(path.length + 1), 10) || 0) / PAGE)),
  );
  // Rows are told apart by their place, so their folds close when they change places.
  const [shifts, setShifts] = useState(0);

  const rows = () => rowsAt(editor, path, alwaysOne && blank);
  const labelOf = (index: number) => (label ?? fieldLabel(t, path)) + (index > 0 ? ` ${index + 1}` : "");

  function remove(index: number) {
    const [removed = blank, { generation }] = [rows()[index], editor.store.get()];
    editor.set({ [path]: rows().toSpliced(index, 1) });
    setShifts(shifts + 1);
    // A list without its own button to add rows has one beside it.
    (add ? list.current : list.current?.parentElement)
      ?.querySelector<HTMLElement>(":scope > .cluster > button")
      ?.focus();
    const undo = () =>
      editor.store.get().generation === generation && editor.set({ [path]: rows().toSpliced(index, 0, removed) });
    if (JSON.stringify(removed) !== JSON.stringify(blank))
      notify(t("form.removed", { label: labelOf(index) }), { label: t("ui.undo"), run: undo });
  }

  function move(index: number, step: 1 | -1) {
    const to = index + step;
    if (to < 0 || to >= count) return;
    editor.set({
      [path]: rows()
        .toSpliced(index, 1)
        .toSpliced(to, 0, rows()[index] ?? blank),
    });
    setShifts(shifts + 1);
    setPage(Math.floor(to / PAGE));
    announce(t("form.moved", { place: to + 1, total: count }));
    setTimeout(() => list.current?.querySelector<HTMLElement>(`[data-move="${path}.${to}:${step}"]`)?.focus());
  }

  function paste(index: number, event: ClipboardEvent) {
    const items = event.clipboardData
      .getData("text")
      .split(/[\r\n;]/)
      .map((item) => item.trim())
      .filter(Boolean);
    const input = event.target as HTMLInputElement;
    if (items.length < 2) return;
    event.preventDefault();
    const replacesAll = input.selectionStart === 0 && input.selectionEnd === input.value.length;
    const { lang, type, role } = rows()[index] as Record<string, string>;
    const added = items.map((value) => ({ ...blank, ...JSON.parse(JSON.stringify({ lang, type, role })), value }));
    editor.set({ [path]: rows().toSpliced(replacesAll ? index : index + 1, replacesAll ? 1 : 0, ...added) });
    notify(t("form.pasted", { total: items.length }));
  }

  const mover = (index: number, step: 1 | -1, direction: "up" | "down") => (
    <IconButton
      icon={direction}
      label={t(`form.${direction}`, { label: labelOf(index) })}
      data-move={`${path}.${index}:${step}`}
      aria-disabled={index + step < 0 || index + step >= count}
      onClick={() => move(index, step)}
    />
  );
  const first = page * PAGE;
  const last = Math.min(first + PAGE, count);

  return (
    <div className="stack tight" ref={list} data-path={path}>
      {Array.from({ length: last - first }, (_, offset) => first + offset).map((index) => (
        <div key={`${shifts} ${index}`} className={boxed ? "row boxed" : "row"}>
          <BlankRowContext value={alwaysOne && index === 0 ? { path: `${path}.0`, blank } : undefined}>
            <div className="row-fields">
              {children({
                path: `${path}.${index}`,
                index,
                label: labelOf(index),
                hideLabel: index > first,
                onPaste: (event) => paste(index, event),
              })}
            </div>
          </BlankRowContext>
          {(count > 1 || !alwaysOne) && (
            <div className="row-actions">
              {reorder && count > 1 && mover(index, -1, "up")}
              {reorder && count > 1 && mover(index, 1, "down")}
              <IconButton
                icon="close"
                label={t("form.remove", { label: labelOf(index) })}
                onClick={() => remove(index)}
              />
            </div>
          )}
        </div>
      ))}
      <div className="cluster list-foot">
        {add && (
          <AddRow path={path} blank={blank} alwaysOne={alwaysOne}>
            {add}
          </AddRow>
        )}
        {also}
        {count > PAGE && (
          <div className="cluster pager">
            <IconButton
              icon="left"
              label={t("form.previous")}
              disabled={page === 0}
              onClick={() => setPage(page - 1)}
            />
            <span className="hint">{t("form.page", { first: first + 1, last, total: count })}</span>
            <IconButton
              icon="right"
              label={t("form.next")}
              disabled={last === count}
              onClick={() => setPage(page + 1)}
            />
          </div>
        )}
      </div>
    </div>
  );
}
