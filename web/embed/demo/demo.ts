// The script of public/demo.html: its words, the snippets to copy, and a stand-in for the repository's server.
import { valueAt } from "../../core/record/paths";
import { copyText } from "../../ui/clipboard";

const LOCALES = Object.entries(
  import.meta.glob<object>("../../../locales/*.json", { query: "?part=demo.json", import: "default", eager: true }),
);
const locales = new Map(LOCALES.map(([path, words]) => [path.replace(/.*\/|\.json/g, ""), words]));

const wanted = [new URLSearchParams(location.search).get("lang") ?? "", ...navigator.languages];
const language = wanted.map((tag) => tag.split("-")[0] ?? "").find((tag) => locales.has(tag)) ?? "es";

const say = (key: string, lang = language) => valueAt(locales.get(lang) ?? {}, `demo.${key}`) as string;

function translate(root: ParentNode) {
  for (const element of root.querySelectorAll<HTMLElement>("[data-say]"))
    element.textContent = say(element.dataset.say ?? "");
}

function codeBox(template: string, text: string): HTMLElement {
  const { content } = document.getElementById(template) as HTMLTemplateElement;
  const box = content.firstElementChild?.cloneNode(true) as HTMLElement;
  translate(box);
  box.querySelector("pre")?.append(text);
  const button = box.querySelector("button");
  button?.addEventListener("click", async () => {
    if (await copyText(text)) button.textContent = say("copied");
  });
  return box;
}

function demonstrate(form: HTMLFormElement) {
  const script = `<script type="module" src="${new URL("embed.js", location.href)}"></script>`;
  const element = form.querySelector("radica-form");
  const attributes = [...(element?.attributes ?? [])].map(({ name, value }) =>
    value.includes('"') ? `${name}='${value}'` : `${name}="${value}"`,
  );
  const markup = `<radica-form\n  ${attributes.join("\n  ")}\n></radica-form>`;
  form.previousElementSibling?.append(codeBox("snippet", `${script}\n${markup}`));

  let posted: HTMLElement | undefined;
  form.addEventListener("reset", () => posted?.remove());
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const fields = [...new FormData(form)].map(([name, value]) => `${name} = ${value}`);
    const conditions = `${say("conditions")}\n${await element?.get("access")}`;
    posted?.remove();
    posted = codeBox("posted", `${fields.join("\n").trim()}\n\n${conditions}`);
    form.append(posted);
    posted.focus();
  });
}

document.documentElement.lang = language;
translate(document);
for (const form of document.forms) demonstrate(form);
for (const lang of [...locales.keys()].filter((other) => other !== language)) {
  const link = Object.assign(document.createElement("a"), { href: `?lang=${lang}`, lang, text: say("language", lang) });
  document.getElementById("languages")?.append(link, " ");
}
