import type { Config } from "../core/config/config";
import { isWebUrl } from "../core/record/identifiers";
import { useWords } from "../ui/words";
import { useEditor } from "../works/context";

/** Less the punctuation that may follow one. */
const ADDRESS = /(https?:\/\/[^\s<>«»"]*[^\s<>«»".,;:!?)])/;

/** One of the library's own texts, in the reader's language or else in any. It is plain text, whose addresses are links. */
export function LibraryText({ name }: { name: keyof NonNullable<Config["author"]> }) {
  const { t, language } = useWords();
  const given = useEditor().settings.config.author?.[name] ?? "";
  const text = (typeof given === "string" ? given : given[language] || Object.values(given).find(Boolean))?.trim();
  if (!text) return null;
  return (
    <div className="library-text">
      <h3 className="label">{t(`author.${name}`)}</h3>
      <p>
        {text.split(ADDRESS).map((part, index) =>
          index % 2 && isWebUrl(part) ? (
            <a key={index} href={part} target="_blank" rel="noreferrer">
              {part}
            </a>
          ) : (
            part
          ),
        )}
      </p>
    </div>
  );
}
