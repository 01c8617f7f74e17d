import type { DspaceValue, FieldMap } from "../catalogue/field-map";
import { mapFields } from "../catalogue/map-fields";
import { isFieldName } from "../record/field-names";
import type { MetadataRecord, RecordFile } from "../record/record";
import type { MessageValues } from "../rules/finding";
import type { Bytes } from "../syntax/decode";
import { stockFields } from "../vocab/stock-fields";
import { HANDLE_KEEPER, handleCopies, isReplacedHandle } from "./dspace/handles";
import { toDspaceValues } from "./dspace/to-values";
import { type Loss, omissions, type WriteOptions } from "./output";

/** Something to tell whoever makes a package. `key` finds its wording in `locales/`. */
export interface Notice {
  key: string;
  values?: MessageValues;
}

export interface PackedFile {
  file: RecordFile;
  /** Its name inside the package. */
  name: string;
  isMain: boolean;
  isAdministrative: boolean;
  isClosed: boolean;
  /** The day on which a closed file is to open, if any. */
  opens?: string;
}

/** What a package will hold of one record, known before a byte is written. */
export interface Plan {
  values: DspaceValue[];
  files: PackedFile[];
  losses: Loss[];
  notices: Notice[];
  /** Why the record may not be packed at all. */
  refusals: Notice[];
}

export interface PackageItem {
  plan: Plan;
  /** The bytes of one of the plan's files. */
  open: (file: RecordFile) => Bytes;
}

export interface PackageOptions {
  /** See `collectionProblem`. */
  collection?: string;
  /** Keeps lines aside until the last has come, then gives them back. Without it they wait in memory. */
  hold?: (lines: AsyncIterable<string>) => AsyncIterable<string>;
}

export interface Packer {
  plan: (record: MetadataRecord, options: WriteOptions) => Plan;
  /** Yields nothing where there are no items. */
  write: (
    items: AsyncIterable<PackageItem> | Iterable<PackageItem>,
    options: PackageOptions,
  ) => AsyncIterable<string | Uint8Array>;
}

export const notice = (name: string, values?: MessageValues): Notice => ({ key: `packages.notices.${name}`, values });

const registries = new WeakMap<FieldMap, Set<string>>();

/** Whether a stock DSpace has the field, or gets it from `radica dspace-config`. */
function registeredBy(map: FieldMap): (field: string) => boolean {
  const own = registries.get(map) ?? new Set(mapFields(map).map(({ field }) => field));
  registries.set(map, own);
  return (field) => stockFields.has(field) || own.has(field);
}

/** The metadata of any package. What becomes of files is each package's to say. */
export function planValues(record: MetadataRecord, fieldMap: FieldMap): Plan {
  const placed = toDspaceValues(record, fieldMap, { isNewItem: true });
  const values = placed.values.filter(({ field }) => isFieldName(field));
  const omitted = omissions(
    record,
    values.flatMap(({ source }) => source),
  ).filter(({ path }) => !path.startsWith("files.") || path.endsWith(".url"));
  const wasDeposited = values.some(({ field }) => field === "dc.date.accessioned");
  const isRegistered = registeredBy(fieldMap);
  const unregistered = new Set(values.map(({ field }) => field).filter((field) => !isRegistered(field)));
  return {
    // `*` is how DSpace asks for any language; it refuses it as a value's own.
    values: [...values, ...handleCopies(values)].map((value) => ({
      ...value,
      lang: value.lang?.replace(/[*[\]\p{C}]/gu, "").trim() || undefined,
    })),
    files: [],
    losses: [...placed.mapped, ...omitted],
    notices: [
      ...(wasDeposited ? [notice("accessioned")] : []),
      ...values.filter(isReplacedHandle).map(({ value }) => notice("handle-replaced", { value, to: HANDLE_KEEPER })),
      ...[...unregistered].map((field) => notice("field-unregistered", { field })),
    ],
    refusals: [],
  };
}
