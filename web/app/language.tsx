import { Button } from "../ui/button";
import { languageName } from "../ui/language-names";
import { notify } from "../ui/notices";
import { unlessBlocked } from "../ui/web-storage";
import { setLanguage, useWords } from "../ui/words";
import { useEditor } from "../works/context";
import { LANGUAGE_KEY } from "./early";

/** A button for each other language, in that language. */
export function LanguageSwitch() {
  const { language: current } = useWords();
  const others = useEditor().settings.languages.filter((language) => language !== current);

  async function choose(language: string) {
    await setLanguage(language);
    unlessBlocked(() => localStorage.setItem(LANGUAGE_KEY, language));
    // Otherwise the address would undo the choice at the next reload.
    const url = new URL(location.href);
    if (!url.searchParams.has("lang")) return;
    url.searchParams.set("lang", language);
    history.replaceState(history.state, "", url);
  }

  return others.map((language, place) => (
    <Button
      key={place}
      look="quiet"
      lang={language}
      onClick={() => choose(language).catch(() => notify("ui.loadFailed"))}
    >
      {languageName(language, language)}
    </Button>
  ));
}
