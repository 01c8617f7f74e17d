// The elements that the OpenAIRE profile and DataCite's kernel share.
import { activeEmbargo, yieldsToEmbargo } from "../../record/access";
import { dateOf, isDateOrRange } from "../../record/dates";
import { type Coordinate, coordinateGroups, isCoordinate } from "../../record/geo-locations";
import { doiOf, identifierType, rorOf } from "../../record/identifiers";
import type { Agent, Funding, GeoLocation } from "../../record/record";
import { clean, isFilled, lookUp, termIn } from "../../record/text";
import { nameIdentifierSchemes, subjectSchemes } from "../../vocab/terms";
import { mapTerm } from "../output";
import { branch, type Children, leaf, verbatim } from "../xml/build";
import {
  allowedTerm,
  anyUri,
  type Context,
  each,
  entryElement,
  keptAttributes,
  langOf,
  mapDown,
  wrapper,
} from "./context";
import { alternateSpellings, coordinateElements, kernel } from "./schemas";

export const titles = (context: Context) =>
  wrapper(
    context,
    "titles",
    each(context.record.titles, "titles", (title, path) =>
      entryElement(context, "title", title, path, {
        ...langOf(title),
        titleType: mapDown(context, "titleType", title.type, path),
      }),
    ),
  );

function agentDetails(context: Context, agent: Agent, path: string): Children {
  const { prefix } = context.schema;
  return [
    leaf(`${prefix}givenName`, agent.givenName, `${path}.givenName`),
    leaf(`${prefix}familyName`, agent.familyName, `${path}.familyName`),
    each(agent.identifiers, `${path}.identifiers`, (identifier, at) => {
      const scheme = clean(identifier.type) || "OTHERS";
      return entryElement(context, "nameIdentifier", identifier, at, {
        nameIdentifierScheme: scheme,
        schemeURI: lookUp(nameIdentifierSchemes, scheme),
      });
    }),
    each(agent.affiliations, `${path}.affiliations`, (affiliation, at) => {
      const ror = context.schema === kernel && rorOf(affiliation.ror ?? "");
      const identified = ror
        ? { affiliationIdentifier: ror, affiliationIdentifierScheme: "ROR", schemeURI: nameIdentifierSchemes.ROR }
        : {};
      return entryElement(context, "affiliation", affiliation, at, identified, ror ? [`${at}.ror`] : []);
    }),
  ];
}

export function agents(context: Context, name: "creator" | "contributor") {
  const { record, schema } = context;
  const list = `${name}s` as const;
  return wrapper(
    context,
    list,
    each(record[list], list, (agent, path) => {
      // DSpace tags a name with its record's language, which says nothing of the name.
      const lang = schema === kernel && !agent.origin ? langOf(agent) : undefined;
      const fullName = entryElement(context, `${name}Name`, agent, path, {
        nameType: mapDown(context, "nameType", agent.nameType, path),
        ...lang,
      });
      const role =
        name === "contributor" ? { contributorType: mapDown(context, "role", agent.role || "Other", path) } : undefined;
      return branch(schema.prefix + name, [fullName, agentDetails(context, agent, path)], role, path);
    }),
  );
}

export function dates(context: Context) {
  const { record, schema } = context;
  const embargo = activeEmbargo(record.access);
  const day = (value: string, path: string, dateType: string) =>
    leaf(`${schema.prefix}date`, dateOf(value), path, { dateType });
  return wrapper(context, "dates", [
    entryElement(context, "date", { ...record.issued, value: dateOf(record.issued.value) ?? "" }, "issued", {
      dateType: "Issued",
    }),
    day(embargo.start, "access.embargo.start", "Accepted"),
    day(embargo.end, "access.embargo.end", "Available"),
    each(record.dates, "dates", (date, path) => {
      const type = date.type || "Other";
      // The kernel also takes years before the common era, open ranges and codes such as :tba.
      const value =
        schema === kernel ? date.value : (dateOf(date.value) ?? (isDateOrRange(clean(date.value)) && date.value));
      if (!value || !allowedTerm(schema, "dateType", type) || yieldsToEmbargo(date, record.access)) return undefined;
      return entryElement(context, "date", { ...date, value }, path, {
        dateType: mapDown(context, "dateType", type, path),
      });
    }),
  ]);
}

export const subjects = (context: Context) =>
  wrapper(
    context,
    "subjects",
    each(context.record.subjects, "subjects", (subject, path) => {
      const valueURI = anyUri(subject.uri?.value);
      const attributes = {
        ...langOf(subject),
        subjectScheme: subject.type,
        schemeURI: lookUp(subjectSchemes, subject.type),
        valueURI,
      };
      return entryElement(context, "subject", subject, path, attributes, valueURI ? [`${path}.uri`] : undefined);
    }),
  );

export const alternateIdentifiers = (context: Context) =>
  wrapper(
    context,
    "alternateIdentifiers",
    each(context.record.alternateIdentifiers, "alternateIdentifiers", (identifier, path) => {
      const type = clean(identifier.type) || (identifierType(identifier.value) ?? "OTHER");
      return entryElement(context, "alternateIdentifier", identifier, path, {
        alternateIdentifierType: termIn(alternateSpellings, type) ?? type,
      });
    }),
  );

export const relatedIdentifiers = (context: Context) =>
  wrapper(
    context,
    "relatedIdentifiers",
    each(context.record.relatedIdentifiers, "relatedIdentifiers", (related, path) => {
      const { schema } = context;
      const type = related.type || identifierType(related.value);
      if (!allowedTerm(schema, "identifierType", type) || !allowedTerm(schema, "relation", related.relation))
        return undefined;
      const resourceTypeGeneral = allowedTerm(schema, "generalType", related.attributes?.resourceTypeGeneral);
      const attributes = {
        relatedIdentifierType: mapTerm(context.mapped, path, related.type, allowedTerm(schema, "identifierType", type)),
        relationType: mapDown(context, "relation", related.relation, path),
        resourceTypeGeneral,
      };
      return entryElement(
        context,
        "relatedIdentifier",
        related,
        path,
        attributes,
        resourceTypeGeneral ? [`${path}.attributes.resourceTypeGeneral`] : [],
      );
    }),
  );

export const sizes = (context: Context) =>
  wrapper(
    context,
    "sizes",
    each(context.record.sizes, "sizes", (size, path) => entryElement(context, "size", size, path)),
  );

function geoLocation(context: Context, location: GeoLocation, path: string) {
  const { prefix } = context.schema;
  const shape = (name: string, parts: readonly Coordinate[]) =>
    parts.every((part) => isCoordinate(location, part)) &&
    wrapper(
      context,
      name,
      parts.map((part) => leaf(prefix + coordinateElements[part], location[part]?.value, `${path}.${part}`)),
    );
  return wrapper(context, "geoLocation", [
    leaf(`${prefix}geoLocationPlace`, location.place?.value, `${path}.place`),
    shape("geoLocationPoint", coordinateGroups.point),
    shape("geoLocationBox", coordinateGroups.box),
    location.shapes?.map((element, index) => verbatim(element, prefix, `${path}.shapes.${index}`)),
  ]);
}

export const geoLocations = (context: Context) =>
  wrapper(
    context,
    "geoLocations",
    context.record.geoLocations.map((location, index) => geoLocation(context, location, `geoLocations.${index}`)),
  );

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
