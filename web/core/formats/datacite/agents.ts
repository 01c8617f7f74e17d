import { rorOf } from "../../record/identifiers";
import type { Affiliation, Agent } from "../../record/record";
import { clean, lookUp } from "../../record/text";
import { nameIdentifierSchemes } from "../../vocab/terms";
import { branch, type Children, leaf, recalled } from "../xml/build";
import { type Context, each, entryElement, langOf, mapDown, wrapper } from "./context";
import { kernel } from "./schemas";

/** A ROR ID replaces whatever identifier the affiliation came with. */
function affiliation(context: Context, entry: Affiliation, path: string) {
  const ror = context.schema === kernel && entry.ror && rorOf(clean(entry.ror));
  if (!ror) return entryElement(context, "affiliation", entry, path);
  return leaf("affiliation", entry.value, [path, `${path}.ror`], {
    affiliationIdentifier: ror,
    affiliationIdentifierScheme: "ROR",
    schemeURI: nameIdentifierSchemes.ROR,
  });
}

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
    each(agent.affiliations, `${path}.affiliations`, (entry, at) => affiliation(context, entry, at)),
  ];
}

function agentElement(context: Context, name: "creator" | "contributor", agent: Agent, path: string) {
  const { schema } = context;
  // DSpace tags a name with its record's language, which says nothing of the name.
  const lang = schema === kernel && !agent.origin ? langOf(agent) : undefined;
  const fullName = entryElement(context, `${name}Name`, agent, path, {
    nameType: mapDown(context, "nameType", agent.nameType, path),
    ...lang,
  });
  const role =
    name === "contributor" ? { contributorType: mapDown(context, "role", agent.role || "Other", path) } : undefined;
  return branch(schema.prefix + name, [fullName, agentDetails(context, agent, path)], role, path);
}

export function agents(context: Context, name: "creator" | "contributor") {
  const list = `${name}s` as const;
  const elements = context.record[list].map((agent, index) =>
    // One blank row may stand in both lists, so the place tells them apart.
    recalled(context, agent, name === "creator" ? index : ~index, () =>
      clean(agent.value) ? agentElement(context, name, agent, `${list}.${index}`) : undefined,
    ),
  );
  return wrapper(context, list, elements);
}
