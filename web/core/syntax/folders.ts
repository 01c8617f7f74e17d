// The paths of files in a zip, on a disk or dropped on the page.

/** With its last slash. */
export const folderOf = (path: string) => path.slice(0, path.lastIndexOf("/") + 1);

/** `item_2` comes before `item_10`. */
export const inFolderOrder = new Intl.Collator("en", { numeric: true }).compare;
