import type { ComponentType, ReactNode } from "react";
import type { ControlName, FieldRow } from "../core/catalogue/fields";
import type { ListPath } from "../core/record/paths";
import { useWords } from "../ui/words";
import type { ControlProps, Controls } from "./control";
import { ForStaff } from "./for-staff";
import { useFamily, useInUse } from "./held";
import { Repeated } from "./repeated";

interface Props {
  rows: FieldRow[];
  controls: Partial<Controls<ControlName>>;
  /** Puts something around each field. */
  frame?: (field: FieldRow, control: ReactNode) => ReactNode;
}

function CardField({ field, controls }: Pick<Props, "controls"> & { field: FieldRow }) {
  const { t } = useWords();
  const { path, list } = field;
  const Control = controls[field.control] as ComponentType<ControlProps>;
  if (!list) return <Control field={field} path={path} index={0} />;
  return (
    <Repeated
      path={path as ListPath}
      add={list.closed ? undefined : t([`form.add.${path}`, `more.add.${path}`])}
      {...list}
    >
      {(row) => <Control field={field} {...row} />}
    </Repeated>
  );
}

function Run({ rows, controls, frame = (_, control) => control }: Props) {
  const [{ columns, notFor } = {} as FieldRow] = rows;
  const [family, isInUse] = [useFamily(), useInUse(notFor ? rows.map(({ path }) => path) : [])];
  if (family && notFor?.includes(family) && !isInUse) return null;
  const fields = rows.map((field) => (
    <ForStaff key={field.path} when={!!field.forStaff} paths={[field.path]}>
      {frame(field, <CardField field={field} controls={controls} />)}
    </ForStaff>
  ));
  return columns ? <div className={columns === "wide" ? "columns" : `columns ${columns}`}>{fields}</div> : fields;
}

/** Rows of the catalogue, each with its control. Neighbours that share their columns stand side by side. */
export function CardFields({ rows, ...props }: Props) {
  const runs: FieldRow[][] = [];
  for (const [index, row] of rows.entries()) {
    const last = rows[index - 1];
    if (row.columns && row.columns === last?.columns && row.notFor === last.notFor) runs.at(-1)?.push(row);
    else runs.push([row]);
  }
  return runs.map((run) => <Run key={run[0]?.path} rows={run} {...props} />);
}
