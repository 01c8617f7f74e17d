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

/** The attributes that the frame is told of. */
export const PARAMETERS =
  "view item collection profile sections preview submit deposit closes-files accent logo font radius scheme".split(" ");

/** These may be too long for an address, and only say how the record goes back. */
export const WISHES = ["format", "inputs", "steps"];

const STYLES = `:host{display:block}:host([hidden]),[hidden]{display:none}
iframe:not([hidden]){display:block;width:100%;height:20rem;border:0}
div{color:light-dark(#000,#fff);transition:color 1ms}
p{margin:0 0 .5em;padding:.75em 1em;border:1px solid #b3261e;border-radius:.5em;background:#fdf1ef;color:#1c2321}`;

export function createView(element: HTMLElement) {
  const root = element.attachShadow({ mode: "open" });
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLES);
  root.adoptedStyleSheets = [sheet];
  const make = <Tag extends keyof HTMLElementTagNameMap>(tag: Tag, properties: Partial<HTMLElementTagNameMap[Tag]>) =>
    Object.assign(document.createElement(tag), properties);

  const alert = make("p", { role: "alert", hidden: true, tabIndex: -1 });
  // What the browser focuses when it finds the element invalid. Its colour changes with the host's colour scheme.
  const anchor = make("div", { tabIndex: -1 });
  // The referrer is how some browsers tell the frame who its host is.
  const frame = make("iframe", { scrolling: "no", allow: "clipboard-write", referrerPolicy: "origin" });
  root.append(anchor, alert);

  const language = () => element.closest("[lang]")?.getAttribute("lang") ?? "";
  const word = (key: keyof Words, otherwise = UNAVAILABLE) => wordsFor?.(language())[key] ?? otherwise;

  function parameters(names: string[]) {
    const given: Record<string, string> = {};
    for (const name of names) {
      const value = element.getAttribute(name);
      if (value) given[name] = value;
    }
    if (given.font === "inherit") given.font = getComputedStyle(element).fontFamily;
    if (given.logo) given.logo = make("a", { href: given.logo }).href;
    return given;
  }

  // A page that says nothing of colour schemes is light, whatever the system prefers.
  function followScheme() {
    const scheme = element.getAttribute("scheme") ?? getComputedStyle(element).colorScheme;
    frame.style.colorScheme = scheme.replace("normal", "light").replace("auto", "light dark");
  }
  anchor.ontransitionend = followScheme;
  // Nothing makes a transition while it is hidden.
  new ResizeObserver(followScheme).observe(anchor);

  return {
    parameters,
    followScheme,
    language,
    word,
    frame,
    anchor,
    alert,

    /** Inserting the frame afresh, unlike changing its address, leaves the host's history alone. */
    start() {
      const query = new URLSearchParams({ embed: location.origin, lang: language(), ...parameters(PARAMETERS) });
      this.stop();
      frame.src = `${PAGE}?${query}`;
      followScheme();
      root.append(frame);
    },

    // Prototype.js replaces an element's own remove() with one that throws.
    stop: () => frame.parentNode && root.removeChild(frame),

    /** Scrolls the page, if it must, until this much of the frame is on the screen. */
    reveal(height: number) {
      const { top, bottom } = frame.getBoundingClientRect();
      const needed = Math.min(height, innerHeight, bottom - top) - 1;
      if (bottom < needed || innerHeight - top < needed) frame.scrollIntoView(top > 0);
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

/** A browser that obeys `frame-ancestors` loads no frame that could say why, so the reason is looked up. */
export async function unlistedOrigin(): Promise<string | undefined> {
  const { allowedOrigins } = await (await fetch(`${PAGE}config.json`)).json();
  const around = [location.origin, ...(location.ancestorOrigins ?? [])];
  return allowedOrigins && around.find((origin) => origin !== PAGE.origin && !allowedOrigins.includes(origin));
}
