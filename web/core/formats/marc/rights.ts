import { activeEmbargo } from "../../record/access";
import { isDay } from "../../record/dates";
import { fileAccess, publishedFiles } from "../../record/files";
import { isWebUrl, resolvable } from "../../record/identifiers";
import type { MetadataRecord } from "../../record/record";
import { clean } from "../../record/text";
import { type AccessRight, accessRights, accessUri } from "../../vocab/access-rights";
import type { Children } from "../xml/build";
import { field, sub } from "./field";

/** Standardized Terminology for Access Restriction, which catalogues filter by. */
const STAR: Record<AccessRight, string> = {
  open: "Unrestricted online access",
  embargoed: "No online access",
  restricted: "Online access with authorization",
  "metadata-only": "No online access",
};

const compactDay = (text: string) => (isDay(clean(text)) ? clean(text).replaceAll("-", "") : undefined);

export function accessFields({ access }: MetadataRecord): Children {
  const { right, note } = access;
  const { start, end } = activeEmbargo(access);
  const heading = `506 ${right ? Number(right !== "open") : "#"}#`;
  // No subfield holds an embargo's start, and catalogues show readers $a alone.
  const period = (start || end) && ` (${start || ".."}/${end || ".."})`;
  return [
    right &&
      field(heading, [
        sub("a", accessRights[right].label + period, ["access.right", "access.embargo.start", "access.embargo.end"]),
        sub("f", STAR[right]),
        sub("g", compactDay(end), "access.embargo.end"),
        sub("u", accessUri(right)),
        sub("2", "star"),
      ]),
    field(heading, [sub("a", note.value, "access.note")]),
  ];
}

export const licenseFields = ({ license, rightsStatements }: MetadataRecord): Children => [
  field("540 ##", [
    sub("a", clean(license.name) || license.url, ["license", "license.name"]),
    (clean(license.name) || clean(license.url)) && sub("g", compactDay(license.startDate), "license.startDate"),
    sub("u", license.url, "license.url"),
  ]),
  rightsStatements.map(({ value, uri }, index) =>
    field("540 ##", [
      sub("a", clean(value) || uri, `rightsStatements.${index}`),
      sub("u", uri, `rightsStatements.${index}.uri`),
    ]),
  ),
];

export function links(record: MetadataRecord): Children {
  const address = resolvable(clean(record.identifier.value));
  return [
    isWebUrl(address) && field("856 40", [sub("u", address, "identifier")]),
    publishedFiles(record).map(([index, file]) => {
      const [path, { right }] = [`files.${index}`, fileAccess(file, record)];
      return (
        clean(file.url) &&
        field("856 40", [
          sub("u", file.url, `${path}.url`),
          sub("q", file.mediaType, `${path}.mediaType`),
          sub("y", file.name, `${path}.name`),
          right && sub("z", accessRights[right].label, `${path}.access.right`),
        ])
      );
    }),
  ];
}
