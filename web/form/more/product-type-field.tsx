import { useMemo } from "react";
import { productTypes, suggestedType } from "../../core/vocab/product-types";
import { Button } from "../../ui/button";
import { useWords } from "../../ui/words";
import { useEditor, useText } from "../../works/context";
import { SearchField } from "./term-fields";

export function ProductTypeField({ startWith }: { startWith?: string }) {
  const editor = useEditor();
  const { t } = useWords();
  const [suggested, current] = [suggestedType(useText("productType")), useText("resourceType")];
  const options = useMemo(
    () =>
      Object.entries(productTypes).flatMap(([group, types]) =>
        Object.keys(types).map((value) => ({
          value,
          label: t(`lists.productTypes.${value}`),
          detail: `${value} · ${t(`lists.productGroups.${group}`)}`,
        })),
      ),
    [t],
  );

  const offer = suggested && suggested !== current && (
    <Button look="link" onClick={() => editor.set("resourceType", suggested)}>
      {t("more.useType", { type: t(`vocab.resourceTypes.${suggested}`) })}
    </Button>
  );
  return <SearchField path="productType" options={options} startWith={startWith} actions={offer} />;
}
