import type { Words } from "../../core/catalogue/own-form";
import { pathOfKey } from "../../core/dspace/config/labels";
import type { Form } from "../../core/form/form";
import { terms } from "../../core/form/terms";
import { languages, say } from "../../core/form/words";
import { translator } from "../../ui/words";

/** A word joiner, which shows as nothing, keeps the translator from reading these as its own syntax. */
const asText = (text: string) => text.replace(/\$(?=t\()|\{(?=\{)/g, "$&\u2060");

/** Puts the institution's labels before Radica's, so that every control and message that names a field follows. */
export function relabel({ rows }: Form, titles: Record<string, Words>) {
  const labels = rows
    .toReversed()
    .flatMap(({ row, adjusts, writes, inputs: [input] }): [string, Words | undefined][] => {
      if (input?.term === terms.access && !row.reviewers) return [["fields.access.label", row.label]];
      const path = writes?.[0].startsWith("embargo") ? pathOfKey(writes[0]) : adjusts?.path.replace(/\.right$/, "");
      const keys = path ? [`fields.${path}.label`, ...(path === "contributors" ? ["more.labels.advisor"] : [])] : [];
      return keys.map((key) => [key, row.label]);
    });
  const headings = Object.entries(titles).flatMap(([name, title]): [string, Words][] => [
    [`form.groups.${name}`, title],
  ]);
  for (const [key, words] of [...labels, ...headings])
    for (const language of words ? languages : [])
      translator.addResource(language, "own", key, asText(say(words, language)));
  translator.options.fallbackNS = ["translation"];
  translator.setDefaultNamespace("own");
}
