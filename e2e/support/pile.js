// A pile of invented theses, and the steps that take it through the list of works. They run in Spanish.
import { button, expect, field } from "./page.js";
import { letterPdf, pdfFile, thesisPdf } from "./thesis-pdf.js";

const PLACES = "Honda Fría Grande Seca Negra Blanca".split(" ");
const TOPICS = ["Calidad del agua", "Aves de ribera", "Suelos y cultivos", "Peces nativos", "Gestión del riesgo"];
const SURNAMES = "Rojas Mora Díaz Paz Vega Soto".split(" ");
const NAMES = "Ana Luis Eva Iván Sara".split(" ");

export const titleOf = (index) => `${TOPICS[index % 5]} en la quebrada ${PLACES[Math.floor(index / 5)]}`;

/** Up to thirty theses of one programme, each with its signed letter. */
export const pileOf = (count) =>
  Array.from({ length: count }, (_, index) => {
    const authors = [`${NAMES[index % 5]} Ejemplo ${SURNAMES[Math.floor(index / 5)]}`];
    return [
      pdfFile(`tesis-${index + 1}.pdf`, thesisPdf({ title: titleOf(index), authors, pages: 5 })),
      pdfFile(`carta-${index + 1}.pdf`, letterPdf()),
    ];
  }).flat();

export const rows = (page) => page.getByRole("list", { name: "Lista de obras" }).getByRole("listitem");

export const chip = (page, name) => page.getByRole("group", { name: "Mostrar" }).getByRole("button", { name });

/** Counts actions: a click or a key is one, and a select or a choice of files two. */
export function counting() {
  const count = async (weight, action) => {
    await action;
    count.total += weight;
  };
  return Object.assign(count, { total: 0 });
}

export async function addPile(page, files, works, count = counting()) {
  await count(1, button(page, "Borradores").click());
  await count(2, field(page, "Agregar obras").setInputFiles(files));
  // `expect` would describe the whole page at each poll, while the page is busy reading.
  await page.getByText(`Se agregaron ${works} obras.`).waitFor({ timeout: 90_000 });
  await expect(page.getByText(`${works} obras seleccionadas`)).toBeVisible();
}

export async function embargoSelection(page, count = counting()) {
  const dialog = page.getByRole("dialog");
  await count(1, button(page, "Cambiar").click());
  await count(2, field(dialog, "Derechos de acceso").selectOption("embargoed"));
  await count(1, button(dialog, "12 meses").click());
  await count(2, field(dialog, "Licencia").selectOption("CC-BY-NC-ND-4.0"));
  await count(1, page.getByRole("button", { name: /^Aplicar a/ }).click());
  await page.getByText(/^Se cambiaron \d+ obras/).waitFor();
}
