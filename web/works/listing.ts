import { createStore } from "../ui/store";
import type { Editor } from "./editor";

/** Files by their paths, as they were dropped or chosen. */
export type Pile = Map<string, File>;

interface Listing {
  isOpen: boolean;
  /** The files, or the dropped folders, that it is to make works of. */
  given?: File[] | FileSystemEntry[];
  /** With this it asks first, since they may all be one work's. */
  otherwise?: () => void;
}

/** Whether the list of works is on show. */
export const listing = createStore<Listing>({ isOpen: false });

export const showList = (given?: Listing["given"], otherwise?: () => void) =>
  listing.update({ isOpen: true, given, otherwise });

export const hasList = ({ keeper, settings }: Editor) => !!keeper && !settings.view && settings.profile !== "raid";

/** Files that were meant for the form: a folder goes to the list, and a handful may be as many works. */
export function offerList(editor: Editor, files: File[], otherwise: () => void, dropped?: DataTransfer | null) {
  const entries = [...(dropped?.items ?? [])].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (hasList(editor) && entries.some(({ isDirectory }) => isDirectory)) showList(entries);
  else if (hasList(editor) && files.length > 3) showList(files, otherwise);
  else otherwise();
}
