import { doiOf, rorOf } from "../../record/identifiers";
import type { Funding } from "../../record/record";
import { clean, isFilled } from "../../record/text";
import { branch, leaf } from "../xml/build";
import { anyUri, type Context, keptAttributes, mapDown } from "./context";
import { kernel } from "./schemas";

function fundingReference(context: Context, funding: Funding, path: string) {
  const prefix = context.schema.fundingPrefix;
  const { funder, funderIdentifier: identifier, awardNumber } = funding;
  if (!isFilled(funder)) return undefined;
  const part = (name: string, key: keyof Funding) => leaf(prefix + name, funding[key]?.value, `${path}.${key}`);
  const at = `${path}.funderIdentifier`;
  const kept = keptAttributes(context, "funderIdentifier", identifier ?? {}, at);
  const guessed = (text: string) =>
    rorOf(text) ? "ROR" : doiOf(text)?.startsWith("10.13039/") ? "Crossref Funder ID" : "Other";
  const awardURI = anyUri(funding.awardUri?.value);
  return branch(`${prefix}fundingReference`, [
    part("funderName", "funder"),
    isFilled(identifier) &&
      leaf(`${prefix}funderIdentifier`, identifier.value, [at, ...kept.paths], {
        funderIdentifierType: mapDown(context, "funderType", identifier.type || guessed(identifier.value), at),
        ...kept.attributes,
      }),
    context.schema !== kernel && part("fundingStream", "stream"),
    (isFilled(awardNumber) || !!awardURI) && {
      name: `${prefix}awardNumber`,
      content: clean(awardNumber?.value),
      attributes: { awardURI },
      source: [`${path}.awardNumber`, ...(awardURI ? [`${path}.awardUri`] : [])],
    },
    part("awardTitle", "awardTitle"),
  ]);
}

export const fundingReferences = (context: Context) =>
  branch(
    `${context.schema.fundingPrefix}fundingReferences`,
    context.record.funding.map((funding, index) => fundingReference(context, funding, `funding.${index}`)),
  );
