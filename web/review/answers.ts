// The answers on offer to each question, and the one that its records suggest.
import { typeLabel } from "../core/batch/labels";
import { embargoStarts, type QuestionName, splitQuestion } from "../core/batch/questions";
import { typeByLabel } from "../core/interpret/types";
import { degreeOf } from "../core/record/degrees";
import { licenseChoices, licenseId, licenseShortName } from "../core/record/licenses";
import type { Translate } from "../core/rules/finding";
import { quoting } from "../core/rules/wording";
import { accessRightNames } from "../core/vocab/access-rights";
import { commonLanguages } from "../core/vocab/languages";
import { productTypes, suggestedType } from "../core/vocab/product-types";
import { resourceTypes } from "../core/vocab/resource-types";
import { thesisLevels } from "../core/vocab/suggested-terms";
import { languageName } from "../ui/language-names";
import type { Choice } from "../ui/select";

interface Answers {
  choices: (t: Translate, value: string, language: string) => Choice[];
  /** Never a right or a licence. */
  suggested?: (value: string) => string | undefined;
  /** Its records share a COAR type, rather than a text. */
  isByType?: boolean;
}

const labelled = (values: readonly string[], label: (value: string) => string) =>
  values.map((value) => ({ value, label: label(value) }));

export const answers: Record<QuestionName, Answers> = {
  access: { choices: (t) => labelled(accessRightNames, (right) => t(`vocab.access.${right}`)) },
  type: {
    choices: (t) =>
      labelled(Object.keys(resourceTypes), (code) => typeLabel(t, code)).sort((a, b) => a.label.localeCompare(b.label)),
    suggested: typeByLabel,
  },
  ended: { choices: () => [], suggested: () => "open" },
  embargoStart: { choices: (t) => labelled(Object.keys(embargoStarts), (day) => t(`review.embargoStarts.${day}`)) },
  product: {
    choices: (t, type) =>
      Object.entries(productTypes).flatMap(([group, products]) =>
        Object.keys(products).map((value) => ({
          value,
          label: t(`lists.productTypes.${value}`),
          group: suggestedType(value) === type ? undefined : t(`lists.productGroups.${group}`),
        })),
      ),
    isByType: true,
  },
  license: {
    choices: () => licenseChoices.map((license) => ({ value: licenseId(license), label: licenseShortName(license) })),
  },
  level: {
    choices: (t) =>
      Object.entries(thesisLevels).map(([key, value]) => ({ value, label: t(`lists.thesisLevels.${key}`) })),
    suggested: (type) => degreeOf(type)?.level,
    isByType: true,
  },
  language: { choices: (_, __, language) => labelled(commonLanguages, (code) => languageName(code, language)) },
};

/** What the records of a question have in common. */
export function questionLabel(t: Translate, question: string): string {
  const [name, value] = splitQuestion(question);
  const said = answers[name].isByType ? typeLabel(t, value) : value;
  return quoting(t, `review.questions.${name}`, { value: said, context: value ? undefined : "gap" });
}
