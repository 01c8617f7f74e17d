// Repositories let HTML and MathML into titles and abstracts unescaped. It is kept, as the text that it was.
import type { Element } from "../record/record";
import { termList } from "../vocab/terms";

const TEXT_HOLDERS = new Set(
  termList(`field dcvalue title alternative description abstract tableOfContents subject rights source identifier
    publisher coverage bibliographicCitation citationTitle awardTitle creatorName contributorName affiliation`),
);

/** Whether the element is a value in every format that has it, so that any element inside it is markup. */
export const holdsText = ({ name, attributes }: Element) =>
  // A bare <field> is no value: in DSpace's submission forms it holds elements.
  TEXT_HOLDERS.has(name) && (name !== "field" || Object.keys(attributes).length > 0);

export function asText({ name, attributes, text }: Element): string {
  // DataCite breaks a description's lines with <br/>.
  if (name === "br") return `\n${text}`;
  const tag = [name, ...Object.entries(attributes).map(([key, value]) => `${key}="${value}"`)].join(" ");
  return text ? `<${tag}>${text}</${name}>` : `<${tag}/>`;
}
