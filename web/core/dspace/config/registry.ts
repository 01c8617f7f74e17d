import type { MapField } from "../../catalogue/map-fields";
import { leaf, root, type XmlNode } from "../../formats/xml/build";
import { lookUp } from "../../record/text";
import type { Translate } from "../../rules/finding";
import { termList } from "../../vocab/terms";
import { keyLabel } from "./labels";

/** These are never declared: loading a registry file replaces the namespace of a schema that exists. */
const STOCK_SCHEMAS = termList(`
  creativework creativeworkseries datacite dc dcterms dspace eperson iiif journal journalvolume local oaire
  organization periodical person project publicationissue publicationvolume relation workflow`);

const NAMESPACES: Record<string, string> = { thesis: "http://www.ndltd.org/standards/metadata/etdms/1.0/" };

/** The file that `dspace registry-loader -metadata` takes. */
export function registry(t: Translate, fields: MapField[]): XmlNode {
  const names = new Set(fields.map(({ field }) => field.replace(/\..*/, "")));
  const schemas = [...names]
    .filter((name) => !STOCK_SCHEMAS.includes(name))
    .map((name) =>
      root("dc-schema", [
        leaf("name", name),
        leaf("namespace", lookUp(NAMESPACES, name) ?? `http://dspace.org/namespace/${name}/`),
      ]),
    );
  const types = fields.map(({ field, keys }) => {
    const [schema, element, qualifier] = field.split(".");
    return root("dc-type", [
      leaf("schema", schema),
      leaf("element", element),
      leaf("qualifier", qualifier),
      leaf("scope_note", keyLabel(t, keys[0])),
    ]);
  });
  return root("dspace-dc-types", [schemas, types]);
}
