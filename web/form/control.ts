import type { ComponentType } from "react";
import type { ControlName, FieldRow } from "../core/catalogue/fields";
import type { Path } from "../core/record/paths";

/** One row of a list. */
export interface Row<At extends string = Path> {
  path: At;
  index: number;
  label?: string;
  /** Only the first row shows its labels. */
  hideLabel?: boolean;
}

/** What a control gets: its row of the catalogue, and the value or the row of a list that it edits. */
export interface ControlProps<At extends Path = Path> extends Row<At> {
  field: FieldRow;
}

/** Each control names the paths that it can edit. */
export type Controls<Name extends ControlName> = Record<Name, ComponentType<ControlProps<never>>>;
