import { Button } from "../ui/button";
import { notify } from "../ui/notices";
import { unlessBlocked } from "../ui/web-storage";
import { setLanguage, useWords } from "../ui/words";
import { useEditor } from "../works/context";
import type { Settings } from "../works/settings";

const STORAGE_KEY = "radica.language";

export function startingLanguage(address: URLSearchParams, { config, languages }: Settings): string {
  const wanted = [
    address.get("lang"),
    unlessBlocked(() => localStorage.getItem(STORAGE_KEY)),
    config.languages?.[0],
    ...navigator.languages,
  ];
  return (
    wanted.map((tag) => tag?.split("-")[0]?.toLowerCase() ?? "").find((language) => languages.includes(language)) ??
    "es"
  );
}

function ownName(language: string): string {
  const name = new Intl.DisplayNames(language, { type: "language" }).of(language) ?? language;
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** A button for each other language, in that language. */
export function LanguageSwitch() {
  const { t, language: current } = useWords();
  const others = useEditor().settings.languages.filter((language) => language !== current);

  async function choose(language: string) {
    await setLanguage(language);
    unlessBlocked(() => localStorage.setItem(STORAGE_KEY, language));
    // Otherwise the address would undo the choice at the next reload.
    const url = new URL(location.href);
    if (!url.searchParams.has("lang")) return;
    url.searchParams.set("lang", language);
    history.replaceState(null, "", url);
  }

  return others.map((language, place) => (
    <Button
      key={place}
      look="quiet"
      lang={language}
      onClick={() => choose(language).catch(() => notify(t("ui.loadFailed")))}
    >
      {ownName(language)}
    </Button>
  ));
}
