import { type ReactNode, use, useMemo, useRef, useState } from "react";
import type { ListShape } from "../core/catalogue/fields";
import { insertRows, moveRow, removeRow } from "../core/edits/lists";
import { getAt, type ListPath, type RowPath, valueAt } from "../core/record/paths";
import { isBlank } from "../core/record/values";
import { fieldLabel } from "../core/rules/wording";
import { Button, IconButton } from "../ui/button";
import { announce, notify } from "../ui/notices";
import { useWords } from "../ui/words";
import { useEditor, useLength } from "../works/context";
import { focusField } from "../works/focus";
import { BlankRowsContext, useApply } from "../works/use-field";
import type { Row } from "./control";
import { useSought } from "./use-sought";

interface Props<List extends ListPath> extends ListShape {
  path: List;
  /** The label of the button that adds a row; without it, something else adds them. */
  add?: string;
  /** Further ways to add a row. */
  also?: ReactNode;
  /** Replaces the field's own label. */
  label?: string;
  children: (row: Row<RowPath<List>>) => ReactNode;
}

const BLANK = { value: "" };

/** Adds a row to the list at `path`, and focuses it. */
export function AddRow(props: Pick<Props<ListPath>, "path" | "blank" | "alwaysOne"> & { children: ReactNode }) {
  const { path, blank = BLANK, alwaysOne, children } = props;
  const [editor, apply] = [useEditor(), useApply()];
  function append() {
    const count = getAt(editor.store.get().record, path)?.length ?? 0;
    // The row that was only on show joins the record too.
    const rows = count === 0 && alwaysOne ? [blank, blank] : [blank];
    apply(insertRows(path, count, rows));
    focusField(editor, `${path}.${count + rows.length - 1}`);
  }
  return (
    <Button look="link" icon="add" onClick={append}>
      {children}
    </Button>
  );
}

/** A paper can have thousands of authors, so rows come a page at a time. */
export const PAGE = 25;

export function Pager({ page, count, onTurn }: { page: number; count: number; onTurn: (page: number) => void }) {
  const { t } = useWords();
  const [first, last] = [page * PAGE, Math.min((page + 1) * PAGE, count)];
  return (
    count > PAGE && (
      <div className="cluster pager">
        <IconButton icon="left" label={t("form.previous")} disabled={page === 0} onClick={() => onTurn(page - 1)} />
        <span className="hint">{t("form.page", { first: first + 1, last, total: count })}</span>
        <IconButton icon="right" label={t("form.next")} disabled={last === count} onClick={() => onTurn(page + 1)} />
      </div>
    )
  );
}

export function Repeated<List extends ListPath>(props: Props<List>) {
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

  const around = use(BlankRowsContext);
  const first = page * PAGE;
  const firstRow = useMemo(() => [...around, { path: `${path}.0` as RowPath, blank }], [around, path, blank]);
  const labelOf = (index: number, say = t) => (label ?? fieldLabel(say, path)) + (index > 0 ? ` ${index + 1}` : "");

  function remove(index: number) {
    const wasFilled = !isBlank(valueAt(editor.store.get().record, `${path}.${index}`));
    editor.apply(removeRow(path, index));
    setShifts(shifts + 1);
    // A list without its own button to add rows has one beside it.
    (add ? list.current : list.current?.parentElement)
      ?.querySelector<HTMLElement>(":scope > .cluster > button")
      ?.focus();
    if (wasFilled) notify((t) => t("form.removed", { label: labelOf(index, t) }));
  }

  function move(index: number, step: 1 | -1) {
    const to = index + step;
    if (to < 0 || to >= count) return;
    editor.apply(moveRow(path, index, to));
    setShifts(shifts + 1);
    setPage(Math.floor(to / PAGE));
    announce(t("form.moved", { place: to + 1, total: count }));
    setTimeout(() => list.current?.querySelector<HTMLElement>(`[data-move="${path}.${to}:${step}"]`)?.focus());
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
  const last = Math.min(first + PAGE, count);

  return (
    <div className="stack tight" ref={list} data-path={path}>
      {Array.from({ length: last - first }, (_, offset) => first + offset).map((index) => (
        <div key={`${shifts} ${index}`} className={boxed ? "row boxed" : "row"}>
          <BlankRowsContext value={alwaysOne && index === 0 ? firstRow : around}>
            <div className="row-fields">
              {children({
                path: `${path}.${index}`,
                index,
                label: labelOf(index),
                hideLabel: index > first,
              })}
            </div>
          </BlankRowsContext>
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
        <Pager page={page} count={count} onTurn={setPage} />
      </div>
    </div>
  );
}
