// What the journeys through a work's editing and saving share. They run in Spanish.
import { button, downloaded, expect, field } from "./page.js";

/** Runs one request on the page's store. */
export function inStore(page, method, ...args) {
  return page.evaluate(
    async ([method, args]) => {
      const done = (request) =>
        new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
      const opening = indexedDB.open("radica");
      opening.onupgradeneeded = () => opening.result.createObjectStore("drafts");
      const result = await done(
        (await done(opening))
          .transaction("drafts", "readwrite")
          .objectStore("drafts")
          [method](...args),
      );
      return JSON.stringify(result);
    },
    [method, args],
  );
}

export const expectSaved = (page, text) => expect.poll(() => inStore(page, "getAll")).toContain(text);

export const pdf = (name, text = name) => ({
  name,
  mimeType: "application/pdf",
  buffer: Buffer.from(`%PDF-1.4 ${text}`),
});

export const right = (page, name) => page.getByRole("radio", { name: `Acceso ${name}` });

export const notice = (page) => page.locator(".notice");

export const attach = (page, ...files) => field(page, "Elegir archivos").setInputFiles(files);

/** The least that makes a master's thesis ready. An embargo lasts a year. */
export async function fillThesis(page, access = "abierto") {
  await field(page, "Tipo de recurso").selectOption("c_bdcc");
  await field(page, "Título").fill("Aves del Tolima (ejemplo)");
  await field(page, "Autor").fill("Ejemplo Rojas, Ana");
  await field(page, "Fecha de publicación").fill("2026");
  await right(page, access).check();
  if (access === "embargado") await button(page, "12 meses").click();
}

export async function paste(control, text) {
  await control.focus();
  await control.evaluate((input, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

/** Drops files on the page, outside any field. */
export const drop = (page, ...files) =>
  page.evaluate(
    (files) => {
      const dataTransfer = new DataTransfer();
      for (const { name, mimeType, text } of files) dataTransfer.items.add(new File([text], name, { type: mimeType }));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    },
    files.map(({ buffer, ...file }) => ({ ...file, text: String(buffer) })),
  );

export async function packSaf(page) {
  await button(page, "Finalizar").click();
  const zip = await downloaded(page, () => button(page, "Descargar SAF").click());
  await page.keyboard.press("Escape");
  return zip;
}
