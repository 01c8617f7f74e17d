// What only the form can get wrong, or know: a file of records is not judged by these.
import { familyOf } from "../catalogue/profiles";
import { fileAccess, fileLabel, isAttached, isWithheld } from "../record/files";
import type { Path } from "../record/paths";
import type { MetadataRecord, RecordFile } from "../record/record";
import { termIn } from "../record/text";
import { contributorRoles, relationTypes, repositoryRelations } from "../vocab/terms";
import { error, warning } from "./finding";
import { LIMITS } from "./limits";

/** Why the page cannot send an attached file's bytes, if it cannot. */
export type FileFault = (file: RecordFile) => "absent" | "empty" | "changed" | undefined;

const RELATIONS = [...relationTypes, ...repositoryRelations];

/** A search box keeps text that matched nothing. Each gives its path, its text and whether that is a term. */
function* searched(record: MetadataRecord): Iterable<[Path, string | undefined, unknown]> {
  // A code that the guideline does not list has a warning of its own.
  yield ["productType", record.productType, /^[A-Z\d_]+$/.test(record.productType)];
  for (const [index, { role }] of record.contributors.entries())
    yield [`contributors.${index}.role`, role, termIn(contributorRoles, role)];
  for (const [index, { relation }] of record.relatedIdentifiers.entries())
    yield [`relatedIdentifiers.${index}.relation`, relation, termIn(RELATIONS, relation)];
  for (const list of ["titles", "descriptions", "subjects"] as const)
    for (const [index, { lang = "", origin }] of record[list].entries())
      yield [`${list}.${index}.lang`, lang, lang === origin?.lang || /^[a-z]{2,3}(?:[-_]\w+)*$/i.test(lang)];
}

export function* inForm(record: MetadataRecord, faultOf: FileFault) {
  if (record.creators.length > LIMITS.creators)
    yield error("creator-limit", `creators.${LIMITS.creators}`, { most: LIMITS.creators });
  for (const [path, value, isTerm] of searched(record))
    if (value && !isTerm) yield error("value-not-listed", path, { value });
  if (familyOf(record) === "article" && !record.version) yield warning("version-missing", "version");
  for (const [index, file] of record.files.entries()) {
    if (!isAttached(file) || isWithheld(file, record)) continue;
    const [name, context] = [fileLabel(file), faultOf(file)];
    if (context) yield error("file-unavailable", `files.${index}`, { name, context });
    if (record.access.right && !fileAccess(file, record).right)
      yield error("file-access-unknown", `files.${index}.access.right`, { name, context: "choose" });
  }
}
