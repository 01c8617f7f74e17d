import { Option } from "commander";
import { type FieldMapName, fieldMapNames } from "../core/catalogue/field-map";
import { fieldMapOf } from "../core/form/field-map";
import type { WriteOptions } from "../core/formats/output";
import type { ReadOptions } from "../core/interpret/reading";
import type { DateOrder } from "../core/record/date-spellings";
import type { Session } from "./session";

export interface RecordFlags {
  fields?: FieldMapName;
  dateOrder?: DateOrder;
  /** Its own form applies, if the configuration has one. */
  collection?: string;
}

export const fieldsOption = ({ t }: Session) =>
  new Option("--fields <map>", t("cli.options.fields")).choices(fieldMapNames);

export const dateOrderOption = ({ t }: Session) =>
  new Option("--date-order <order>", t("cli.options.dateOrder")).choices(["dmy", "mdy"]);

/** For reading and for writing alike. */
export function recordOptions(
  { config, today }: Session,
  { fields, dateOrder, collection }: RecordFlags,
): ReadOptions & WriteOptions {
  return {
    fieldMap: fieldMapOf(config, { fieldMap: fields, collection }),
    today,
    dateOrder,
    doiPrefixes: config.doiPrefixes,
  };
}
