import { familyOf } from "../core/catalogue/profiles";
import { isWithin, type Path, valueAt } from "../core/record/paths";
import { useEditorState } from "../works/context";

function isHeld(item: unknown): boolean {
  if (!item || typeof item !== "object") return !!item;
  return "value" in item ? !!item.value : Object.values(item).some(isHeld);
}

/** How many entries with some text the record has at these paths. */
const countHeld = (record: object, paths: string[]) =>
  paths.flatMap((path) => valueAt(record, path)).filter(isHeld).length;

export const useHeld = (paths: Path[]) => useEditorState(({ record }) => countHeld(record, paths));

/** Whether fields that the type does not call for must show: they hold values, are in use, or were asked for. */
export const useInUse = (paths: Path[]) =>
  useEditorState(
    ({ record, active = "", sought }) =>
      countHeld(record, paths) > 0 ||
      paths.some((path) => isWithin(active, path) || isWithin(sought?.path ?? "", path)),
  );

export const useFamily = () => useEditorState(({ record }) => familyOf(record));
