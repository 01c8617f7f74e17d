import { useMemo } from "react";
import { productTypes, suggestedType } from "../../core/vocab/product-types";
import { Button } from "../../ui/button";
import { announce } from "../../ui/notices";
import type { Option } from "../../ui/search-options";
import { useWords } from "../../ui/words";
import { useEditor, useText } from "../../works/context";
import { SearchField, termOptions } from "./term-fields";

/** A product type sets the COAR type while there is none, and afterwards only offers its own. */
export function ProductTypeField({ path, startWith }: { path: string; startWith?: string }) {
  const editor = useEditor();
  const { t } = useWords();
  const [suggested, current] = [suggestedType(useText(path)), useText("resourceType")];
  const options = useMemo(
    () =>
      Object.entries(productTypes).flatMap(([group, types]) =>
        termOptions(t, "productTypes", Object.keys(types)).map((option) => ({
          ...option,
          detail: `${option.value} · ${t(`lists.productGroups.${group}`)}`,
        })),
      ),
    [t],
  );

  function adopt(resourceType: string | undefined) {
    editor.set({ resourceType });
    announce(t("more.typeSet", { type: t(`vocab.resourceTypes.${resourceType}`) }));
  }

  const onPick = ({ value }: Option) => current || adopt(suggestedType(value));
  const offer = suggested && suggested !== current && (
    <Button look="link" onClick={() => adopt(suggested)}>
      {t("more.useType", { type: t(`vocab.resourceTypes.${suggested}`) })}
    </Button>
  );
  return <SearchField {...{ path, options, startWith, onPick }} actions={offer} />;
}
