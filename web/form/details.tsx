import { useWords } from "../ui/words";
import { Fold } from "./fold";
import { useFamily, useInUse } from "./held";
import { Later } from "./later";
import { Section } from "./section";

const GROUPS = {
  contributors: "contributors",
  funding: "funding",
  links: "alternateIdentifiers relatedIdentifiers sources",
  edition: "version versionName contentType publisherPlace localTypes dates formats sizes",
  scope: "coverage geoLocations audiences",
  other: "otherFields otherElements",
};

/** What the resource type calls for, and then everything else, folded. */
export function Details() {
  const { t } = useWords();
  const family = useFamily();
  const [hasThesis, hasCitation] = [useInUse(["thesis"]), useInUse(["citation"])];
  // A thesis shows its contributors with its own fields, for the sake of the advisor.
  const groups = Object.entries(GROUPS).filter(([name]) => family !== "thesis" || name !== "contributors");
  return (
    <>
      {(family === "thesis" || hasThesis) && <Later part="Thesis" path="thesis" />}
      {(family === "article" || family === "conference" || hasCitation) && <Later part="Citation" path="citation" />}
      <Section title={t("form.sections.details")}>
        <div className="folds">
          {groups.map(([name, list]) => (
            <Fold key={name} look="quiet" title={t(`form.groups.${name}`)} paths={list.split(" ")}>
              <Later part="Group" path={list} />
            </Fold>
          ))}
        </div>
      </Section>
    </>
  );
}
