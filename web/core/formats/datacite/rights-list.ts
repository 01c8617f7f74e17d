import { identifyLicense, licenseId, licenseUrl } from "../../record/licenses";
import type { License, RightsStatement } from "../../record/record";
import { clean } from "../../record/text";
import { accessRights, accessUri } from "../../vocab/access-rights";
import { type Attributes, branch, leaf, type XmlNode } from "../xml/build";
import { anyUri, type Context, keptAttributes, langOf } from "./context";

/** What the kernel is told of a licence that SPDX lists. */
export function spdxAttributes(license: License): Attributes | undefined {
  const known = identifyLicense(license);
  if (!known || known.jurisdiction || known.code === "InC" || !licenseUrl(known)) return undefined;
  return {
    rightsIdentifier: licenseId(known),
    rightsIdentifierScheme: "SPDX",
    schemeURI: "https://spdx.org/licenses/",
  };
}

function rights(
  context: Context,
  statement: RightsStatement,
  path: string,
  [textPath, uriPath]: [string, string],
  derived?: Attributes,
): XmlNode | undefined {
  const kept = keptAttributes(context, "rights", statement, path);
  const [content, rightsURI] = [clean(statement.value), anyUri(statement.uri)];
  const source = [path, textPath, ...(rightsURI ? [uriPath] : []), ...kept.paths];
  const attributes = { ...langOf(statement), rightsURI, ...(kept.paths.length > 0 ? kept.attributes : derived) };
  return content || rightsURI ? { name: "rights", content, attributes, source } : undefined;
}

/** The kernel has one element for the access right, the licence and any statement. */
export function rightsList(context: Context) {
  const { access, license, rightsStatements, origins } = context.record;
  const { name: value, url: uri, lang } = license;
  // The identifier that a licence came with stands until another licence is chosen.
  const isReplaced = origins.rightsIdentifier && origins.rightsIdentifier.value !== (uri || value);
  const attributes = isReplaced ? undefined : license.attributes;
  return branch("rightsList", [
    access.right &&
      leaf("rights", accessRights[access.right].label, "access.right", { rightsURI: accessUri(access.right) }),
    rights(
      context,
      { value, uri, lang, attributes },
      "license",
      ["license.name", "license.url"],
      spdxAttributes(license),
    ),
    rightsStatements.map((statement, index) => {
      const path = `rightsStatements.${index}`;
      return rights(context, statement, path, [path, `${path}.uri`]);
    }),
  ]);
}
