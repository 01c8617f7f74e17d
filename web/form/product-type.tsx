import { useState } from "react";
import { Field } from "../ui/field";
import { Icon } from "../ui/icon";
import { Pending } from "../ui/on-demand";
import { useWords } from "../ui/words";
import { useField } from "../works/use-field";
import type { ControlProps } from "./control";
import { useInUse } from "./held";
import { useParts } from "./lazy-parts";

/** A look-alike takes the first keys, so that the list is fetched only for those who use it. */
export function ProductType({ field: { obligation } }: ControlProps) {
  const { t } = useWords();
  const { value, field } = useField("productType");
  const [typed, setTyped] = useState<string>();
  const query = useParts(typed !== undefined || !!value);
  if (!useInUse(["productType"]) && !obligation) return null;
  if (query.data) return <query.data.ProductTypeField startWith={typed} />;
  return (
    <Field {...field} actions={query.isError && <Pending query={query} />}>
      {(control) => (
        <div className="combobox">
          <input
            {...control}
            role="combobox"
            aria-expanded={false}
            autoComplete="off"
            placeholder={t("form.search")}
            value={typed ?? value}
            onFocus={() => setTyped("")}
            onChange={({ target }) => setTyped(target.value)}
            onBlur={() => setTyped(undefined)}
          />
          <Icon name="search" />
        </div>
      )}
    </Field>
  );
}
