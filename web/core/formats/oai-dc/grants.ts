// OpenAIRE 3 names a grant as info:eu-repo/grantAgreement/Funder/Programme/Number, with further parts at will.
import type { Funding } from "../../record/record";
import { clean } from "../../record/text";

const PREFIX = "info:eu-repo/grantAgreement/";

export const grantParts = ["funder", "stream", "awardNumber"] as const;

export function fundingIn(text: string): Funding | undefined {
  const parts = text.startsWith(PREFIX) ? text.slice(PREFIX.length).split("/") : [];
  if (!parts[0]) return undefined;
  return Object.fromEntries(
    grantParts.flatMap((name, at) => (parts[at] ? [[name, { value: parts[at].replace(/%2F/gi, "/") }]] : [])),
  );
}

export const grantAgreement = (funding: Funding) =>
  PREFIX + grantParts.map((part) => clean(funding[part]?.value).replaceAll("/", "%2F")).join("/");
