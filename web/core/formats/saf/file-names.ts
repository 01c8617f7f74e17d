import { asciiName } from "../../record/text";

/** Names that DSpace's importer reads as instructions or metadata. */
const RESERVED = /^(?:contents|handle|collections|relationships|dublin_core\.xml|metadata_.*)$/i;
const LONGEST_STEM = 150;

/**
 * Gives each file of an item a name that DSpace reads as written. `contents` is read in the server's own
 * character set, and a permission finds its file by name: a twin or a garbled name would be left open.
 */
export function createNamer(): (wanted: string) => string {
  const taken = new Set<string>();
  return (wanted) => {
    const whole = asciiName(wanted.replace(/^.*[\\/]/s, "")).replace(/[ .]+$/, "");
    const extension = /\.\w{1,12}$/.exec(whole)?.[0] ?? "";
    const plain = whole
      .slice(0, whole.length - extension.length)
      .replace(/^[ .-]+/, "")
      .slice(0, LONGEST_STEM)
      .trimEnd();
    const stem = !/[a-z\d]/i.test(plain) ? "file" : RESERVED.test(plain + extension) ? `file-${plain}` : plain;
    let name = stem + extension;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${stem}-${copy}${extension}`;
    taken.add(name.toLowerCase());
    return name;
  };
}
