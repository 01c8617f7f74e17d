// The element's insides. Styles go through the CSSOM, which a host's Content-Security-Policy allows.
import type { Words } from "./words";

/** Spanish `element.unavailable`, which the build writes in: all that there is to say if the words do not arrive. */
declare const UNAVAILABLE: string;

let wordsFor: ((language: string) => Words) | undefined;
export const wordsArrival = import("./words").then(
  (words) => (wordsFor = words.wordsFor),
  () => {},
);

export const PAGE = new URL(/* @vite-ignore */ "./", import.meta.url);

/** The attributes that become address parameters. */
export const PARAMETERS = ["profile", "sections", "preview", "submit", "accent"];

const STYLES = `:host{display:block}:host([hidden]),[hidden]{display:none}
iframe:not([hidden]){display:block;width:100%;height:20rem;border:0}
p{margin:0 0 .5em;padding:.75em 1em;border:1px solid #b3261e;border-radius:.5em;background:#fdf1ef;color:#1c2321}`;

export function createView(element: HTMLElement) {
  const root = element.attachShadow({ mode: "open" });
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLES);
  root.adoptedStyleSheets = [sheet];
  const make = <Tag extends keyof HTMLElementTagNameMap>(tag: Tag, properties: Partial<HTMLElementTagNameMap[Tag]>) =>
    Object.assign(document.createElement(tag), properties);

  const alert = make("p", { role: "alert", hidden: true, tabIndex: -1 });
  // What the browser focuses when it finds the element invalid.
  const anchor = make("div", { tabIndex: -1 });
  // The referrer is how some browsers tell the frame who its host is.
  const frame = make("iframe", { scrolling: "no", allow: "clipboard-write", referrerPolicy: "origin" });
  root.append(anchor, alert);

  const language = () => element.closest("[lang]")?.getAttribute("lang") ?? "";
  const word = (key: keyof Words, otherwise = UNAVAILABLE) => wordsFor?.(language())[key] ?? otherwise;

  return {
    language,
    word,
    frame,
    anchor,
    alert,

    /** Inserting the frame afresh, unlike changing its address, leaves the host's history alone. */
    start() {
      const url = new URL(PAGE);
      const given = PARAMETERS.map((name) => [name, element.getAttribute(name)]);
      for (const [name, value] of [["embed", location.origin], ["lang", language()], ...given])
        if (name && value) url.searchParams.set(name, value);
      frame.remove();
      frame.src = url.href;
      // A page that says nothing of colour schemes is light, whatever the system prefers.
      frame.style.colorScheme = getComputedStyle(element).colorScheme.replace("normal", "light");
      root.append(frame);
    },

    entitle() {
      const kind = element.getAttribute("sections") === "rights" ? "rights" : "form";
      frame.title = element.getAttribute("label") ?? word(kind, "Radica");
    },

    say(message = "") {
      alert.hidden = !message;
      alert.textContent = message;
    },
  };
}
