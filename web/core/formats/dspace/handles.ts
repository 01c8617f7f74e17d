// On a new item, DSpace deletes every handle from dc.identifier.uri and writes its own.

import type { DspaceValue } from "../../catalogue/field-map";
import { handleOf } from "../../record/identifiers";

/** A stock field in which DSpace leaves a handle alone. */
export const HANDLE_KEEPER = "dc.identifier.other";

const AS_DSPACE_KNOWS_ONE = /^(?:hdl:|info:hdl\/|https?:\/\/(?:hdl\.handle\.net|.+\/handle)\/)/;

export const isReplacedHandle = ({ field, value }: DspaceValue) =>
  field === "dc.identifier.uri" && (AS_DSPACE_KNOWS_ONE.test(value) || !!handleOf(value));

/** A package repeats each handle in the field that keeps it. */
export const handleCopies = (values: DspaceValue[]): DspaceValue[] =>
  values
    .filter(isReplacedHandle)
    .filter(({ value }) => !values.some((other) => other.field === HANDLE_KEEPER && other.value === value))
    .map(({ value }) => ({ field: HANDLE_KEEPER, value }));

export function withoutHandleCopies(values: DspaceValue[]): DspaceValue[] {
  const handles = values.filter(isReplacedHandle).map(({ value }) => value);
  return values.filter(({ field, value }) => field !== HANDLE_KEEPER || !handles.includes(value));
}
