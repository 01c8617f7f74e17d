// Reads the DataCite elements that have parts of their own.
import { rorOf } from "../../record/identifiers";
import type { Affiliation, Agent, Element, Entry, Funding, GeoLocation, TypedEntry } from "../../record/record";
import { lookUp, termIn } from "../../record/text";
import { childNamed, childrenNamed, childText } from "../../syntax/xml-elements";
import { contributorRoles, nameIdentifierSchemes, nameTypes } from "../../vocab/terms";
import { coordinateElements } from "./schemas";

/** Leaves out what is blank, so that a Record holds no empty keys. */
export const compact = <T extends object>(object: T) =>
  Object.fromEntries(
    Object.entries(object).filter(([, value]) => (Array.isArray(value) ? value.length > 0 : value)),
  ) as T;

/** An element's text and language, keeping every attribute but those that the caller has `taken`. */
export function entryOf({ text, attributes }: Element, ...taken: string[]): Entry {
  const kept = Object.entries(attributes).filter(([name, value]) => value && name !== "lang" && !taken.includes(name));
  return {
    value: text,
    ...compact({ lang: attributes.lang, attributes: kept.length > 0 ? Object.fromEntries(kept) : undefined }),
  };
}

/** An entry typed by one attribute. Its schemeURI is kept only where it is not the scheme's usual one. */
export function typedEntryOf(
  element: Element,
  attribute: string,
  terms: string[] = [],
  schemes: Record<string, string> = {},
  ...taken: string[]
): TypedEntry {
  const written = element.attributes[attribute];
  const type = termIn(terms, written) ?? written;
  const isUsual = element.attributes.schemeURI === lookUp(schemes, type);
  return { ...entryOf(element, attribute, ...taken, ...(isUsual ? ["schemeURI"] : [])), ...compact({ type }) };
}

function affiliationOf(element: Element): Affiliation {
  const ror = rorOf(element.attributes.affiliationIdentifier ?? "");
  return ror
    ? { ...entryOf(element, "affiliationIdentifier", "affiliationIdentifierScheme", "schemeURI"), ror }
    : entryOf(element);
}

/** An element that wrongly holds several names, as one for each, with the parts that follow it. */
export function splitAgents(element: Element): Element[] {
  const names = element.children.flatMap(({ name }, at) => (name === `${element.name}Name` ? at : []));
  return [0, ...names.slice(1)].map((start, at) => ({
    ...element,
    children: element.children.slice(start, names[at + 1]),
  }));
}

export function agentOf(element: Element): Agent {
  const name = childNamed(element, `${element.name}Name`) ?? { ...element, attributes: {} };
  const [givenName, familyName] = [childText(element, "givenName"), childText(element, "familyName")];
  const filled = (child: string) => childrenNamed(element, child).filter(({ text }) => text);
  const role = element.attributes.contributorType;
  return {
    ...entryOf(name, "nameType"),
    value: name.text || [familyName, givenName].filter(Boolean).join(", "),
    ...compact({
      nameType: termIn(nameTypes, name.attributes.nameType),
      role: termIn(contributorRoles, role) ?? role,
      givenName,
      familyName,
      identifiers: filled("nameIdentifier").map((identifier) =>
        typedEntryOf(identifier, "nameIdentifierScheme", [], nameIdentifierSchemes),
      ),
      affiliations: filled("affiliation").map(affiliationOf),
    }),
  };
}

const plain = (value: string | undefined) => (value ? { value } : undefined);

export function fundingOf(element: Element): Funding {
  const [identifier, award] = [childNamed(element, "funderIdentifier"), childNamed(element, "awardNumber")];
  return compact({
    funder: plain(childText(element, "funderName")),
    funderIdentifier: identifier?.text
      ? typedEntryOf(
          identifier,
          "funderIdentifiertype" in identifier.attributes ? "funderIdentifiertype" : "funderIdentifierType",
        )
      : undefined,
    stream: plain(childText(element, "fundingStream")),
    awardNumber: plain(award?.text),
    // The guideline's examples spell it arwardURI.
    awardUri: plain(award?.attributes.awardURI ?? award?.attributes.arwardURI),
    awardTitle: plain(childText(element, "awardTitle")),
    researchArea: plain(childText(element, "researchArea")),
    researchCost: plain(childText(element, "researchCost")),
  });
}

/** Kernel 3 writes a point or a box as numbers in a row, latitude first. */
const KERNEL_3_ORDER: Record<string, string[]> = {
  geoLocationPoint: ["latitude", "longitude"],
  geoLocationBox: ["south", "west", "north", "east"],
};

export function geoLocationOf(element: Element): GeoLocation {
  const location: Record<string, Entry | undefined> = {};
  const shapes = element.children.filter((child) => {
    const parts = lookUp(KERNEL_3_ORDER, child.name);
    if (child !== childNamed(element, child.name) || (!parts && child.name !== "geoLocationPlace"))
      return child.name.startsWith("geoLocation");
    if (!parts) location.place = plain(child.text);
    for (const [index, part] of parts?.entries() ?? []) {
      const name = coordinateElements[part as keyof typeof coordinateElements];
      location[part] = plain(
        childText(child, name) ||
          childText(child, name.replace("BoundLatitude", "BoundLongitude")) ||
          child.text.split(/\s+/)[index],
      );
    }
    return false;
  });
  return compact({ ...location, shapes });
}
