// An author's steps, shared by the journeys against the double and against a real DSpace.
import { button, field } from "./page.js";

export const TITLE = "Regulación hídrica en los páramos <b>(ejemplo)</b>";
export const LETTER = "Autorización CC 1037654321.txt";
export const FILES = { "tesis.txt": "El texto de la tesis", [LETTER]: "Autorizo" };

export async function attachThesisAndLetter(page) {
  const files = Object.entries(FILES).map(([name, text]) => ({
    name,
    mimeType: "text/plain",
    buffer: Buffer.from(text),
  }));
  await field(page, "Elegir archivos").setInputFiles(files);
  await field(page, "Uso del archivo").nth(1).selectOption("administrative");
}

export async function describeOwnThesis(page) {
  await attachThesisAndLetter(page);
  await field(page, "Tipo de recurso").selectOption("c_bdcc");
  await field(page, "Título").fill(TITLE);
  await field(page, "Autor").fill("Ejemplo Rojas, Camila");
  await field(page, "Fecha de publicación").fill("2026");
  await page.getByRole("radio", { name: "Acceso embargado" }).check();
  await button(page, "12 meses").click();
  await button(page, "Voy a publicarlo").click();
  await field(page, "Licencia").selectOption("CC-BY-NC-4.0");
}

export const pickCollection = (page, name) => page.getByRole("dialog").getByText(name, { exact: true }).click();

export async function acceptAndHandIn(page) {
  await field(page, "Leí y acepto la licencia de depósito").check();
  await button(page, "Entregar ahora").click();
}

export const receipt = (page) => page.getByRole("article").filter({ hasText: "Comprobante de entrega" });

/** Leaves the cookie that DSpace's own pages leave, on the host of `url`. */
export const holdSession = (page, url, accessToken) =>
  page.context().addCookies([
    {
      name: "dsAuthInfo",
      value: encodeURIComponent(JSON.stringify({ accessToken, expires: 0 })),
      url: new URL(url).origin,
    },
  ]);

/** All that this origin stores, as text. */
export const storedText = (page) =>
  page.evaluate(async () => {
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const found = [{ ...localStorage }, { ...sessionStorage }];
    for (const { name } of await indexedDB.databases()) {
      const database = await result(indexedDB.open(name));
      for (const store of database.objectStoreNames)
        for (const value of await result(database.transaction(store).objectStore(store).getAll()))
          found.push(value instanceof Blob ? await value.text() : value);
      database.close();
    }
    return JSON.stringify(found);
  });
