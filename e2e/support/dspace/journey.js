// The steps of a deposit in the page, shared by the journeys against the double and against a real DSpace.
import { test as base, button, expect, field } from "../page.js";
import { startDspace } from "./server.js";

export const test = base.extend({
  dspace: async ({ site }, use) => {
    const dspace = await startDspace({ allowedOrigins: [new URL(site).origin] });
    await use(dspace);
    dspace.stop();
  },
});

export const isUpload = ({ line }) => /^POST .*workspaceitems\/\d+$/.test(line);

export const dialog = (page) => page.getByRole("dialog", { name: "Depositar en DSpace" });

const file = (name, content) => ({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });

export const thesisFiles = [file("tesis.pdf", "El texto de la tesis"), file("anexo.csv", "a,b")];

export const annexAccess = (page) => page.locator('[data-path="files.1.access.right"] select');

export async function openExample(page) {
  await button(page, /^(Ver un ejemplo|See an example)$/).click();
  await expect(page.getByRole("radio", { name: /Acceso embargado|Embargoed access/ }).first()).toBeChecked();
}

/** The page's own example, a thesis embargoed for a year, with its text and an open annex. */
export async function describeThesis(page) {
  await openExample(page);
  await page.getByLabel(/Elegir archivos|Choose files/).setInputFiles(thesisFiles);
  await annexAccess(page).selectOption("open");
}

export async function signIn(page, { user, password }) {
  await field(page, "Correo o usuario").fill(user);
  await field(page, "Contraseña").fill(password);
  await button(page, "Iniciar sesión").click();
}

export async function chooseCollection(page, name) {
  await field(page, "Buscar una colección").fill(name);
  await dialog(page)
    .getByRole("button")
    .filter({ has: page.getByText(name, { exact: true }) })
    .click();
  await expect(page.getByRole("heading", { name: "Revise antes de depositar" })).toBeVisible();
}

export async function acceptAndDeposit(page) {
  await field(page, "Leí y acepto la licencia de depósito").check();
  await button(page, "Depositar ahora").click();
}
