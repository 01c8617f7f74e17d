import { lookUp } from "../../record/text";
import type { Translate } from "../../rules/wording";
import { words } from "../../vocab/terms";
import { leaf, root, type XmlNode } from "../xml/build";
import { keyLabel } from "./labels";
import type { MapField } from "./map-fields";

/** These are never declared: loading a registry file replaces the namespace of a schema that exists. */
const STOCK_SCHEMAS = words(`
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
