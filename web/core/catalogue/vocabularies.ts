// The lists that a field's row can name. Their labels are in `locales/`, under `vocab` or `lists` and the same name.
import { accessRightNames } from "../vocab/access-rights";
import { resourceTypes } from "../vocab/resource-types";
import { audiences, fundingProgrammes, localTypes, thesisLevels } from "../vocab/suggested-terms";
import * as terms from "../vocab/terms";
import { versions } from "../vocab/versions";

/** Codes; or, for a list without codes, the Spanish term that a record gets for each label's key. */
export type Vocabulary = readonly string[] | Record<string, string>;

const named = <Name extends string>(lists: Record<Name, Vocabulary>) => lists;

export const vocabularies = named({
  access: accessRightNames,
  alternateIdentifierTypes: terms.alternateIdentifierTypes,
  audiences: Object.assign({}, ...Object.values(audiences)),
  audienceTypes: terms.audienceTypes,
  contentTypes: terms.contentTypes,
  contributorRoles: terms.contributorRoles,
  coverageTypes: terms.coverageTypes,
  dateTypes: terms.dateTypes,
  descriptionTypes: terms.descriptionTypes,
  funderIdentifierTypes: terms.funderIdentifierTypes,
  fundingProgrammes,
  localTypes,
  nameIdentifierSchemes: Object.keys(terms.nameIdentifierSchemes),
  nameTypes: terms.nameTypes,
  objectTypes: terms.objectTypes,
  relatedIdentifierTypes: terms.relatedIdentifierTypes,
  relationTypes: terms.relationTypes,
  resourceTypes: Object.keys(resourceTypes),
  subjectSchemes: Object.keys(terms.subjectSchemes),
  thesisLevels,
  titleTypes: terms.titleTypes,
  versions: Object.keys(versions),
});

export type VocabularyName = keyof typeof vocabularies;

export const termsIn = (name: VocabularyName): string[] => Object.values(vocabularies[name]);
