// Shorthands for tests of edits.
import { TODAY } from "./core.js";

/** Any change to the value, at any depth, then throws. */
export function frozen(value) {
  if (typeof value === "object" && value && !Object.isFrozen(value))
    Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

/** The record after these edits, and the keys of what they told the person. */
export function edited(start, ...edits) {
  const told = [];
  const context = {
    profile: "redcol",
    today: TODAY,
    institution: "Universidad de Ejemplo",
    tell: (key, values) => told.push({ key, ...values }),
  };
  return { record: edits.reduce((record, edit) => edit(frozen(record), context), start), told };
}
