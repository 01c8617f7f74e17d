// All that works on a repository's items is one part, so that the first screen knows a single name for it.
import { useEditorState } from "../../works/context";
import { AskedItem } from "./asked-item";
import { ItemAction } from "./item-action";
import { ItemBanner } from "./item-banner";
import { RepositoryButton } from "./repository-button";

function Lead() {
  const item = useEditorState(({ facts }) => facts.item);
  return (
    <>
      <AskedItem />
      {item && <ItemBanner {...item} />}
    </>
  );
}

const PLACES = { lead: Lead, action: ItemAction, header: RepositoryButton };

export default function ItemsPart({ at }: { at: keyof typeof PLACES }) {
  const Place = PLACES[at];
  return <Place />;
}
