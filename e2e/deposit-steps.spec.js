import { ACCOUNT } from "./support/dspace/configuration.js";
import { describeThesis, isUpload, test } from "./support/dspace/journey.js";
import { button, expect, expectAccessible } from "./support/page.js";

for (const [lang, width] of [
  ["es", 320],
  ["en", 1280],
]) {
  test(`each step is accessible and fits, light and dark, in ${lang} at ${width} px`, async ({
    page,
    visit,
    dspace,
  }) => {
    test.slow();
    const say = (es, en) => ({ es, en })[lang];
    const dialog = page.getByRole("dialog");
    const press = (es, en) => button(dialog, say(es, en)).click();
    async function check(es, en) {
      await expect(dialog).toContainText(say(es, en));
      await expect(dialog, "a key without its words").not.toContainText(/\b(?:deposit|packages)\.[a-z]/);
      expect(await dialog.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
      for (const colorScheme of ["light", "dark"]) {
        await page.emulateMedia({ colorScheme });
        await expectAccessible(page, "dialog");
      }
    }
    async function signIn(password) {
      await dialog.getByLabel(say("Correo o usuario", "Email or user name")).fill(ACCOUNT.user);
      await dialog.getByLabel(say("Contraseña", "Password")).fill(password);
      await press("Iniciar sesión", "Sign in");
    }
    const choose = (name) => dialog.getByRole("button", { name }).click();

    dspace.collections[1].conditions = [];
    await page.setViewportSize({ width, height: 800 });
    await visit(`lang=${lang}`);
    await describeThesis(page);
    await button(page, say("Finalizar", "Finish")).click();
    await check("Paquete para DSpace", "Package for DSpace");

    await choose("DSpace");
    await check("¿En qué repositorio?", "Which repository?");
    await dialog.getByRole("textbox").fill(dspace.url);
    await press("Conectar", "Connect");

    await signIn("otra");
    await check("El usuario o la contraseña no son correctos.", "password is not");
    await signIn(ACCOUNT.password);
    await check("Facultad de Ejemplo · 123456789/2", "1–8 of 20");

    await choose("Tesis con revisión");
    await check("«tesis.pdf» quedaría abierto", "“tesis.pdf” would be open");
    await dialog.getByRole("button", { name: say("Cambiar de colección", "Change collection") }).click();
    await choose("Formulario de fábrica");
    await dialog.getByText(say("irá a otro campo", "will go to another field")).click();
    await expect(dialog.getByText("dc.type.coar → dc.type")).toBeVisible();
    await press("Depositar ahora", "Deposit now");
    await expect(dialog.getByRole("alert")).toBeInViewport();
    await check("no tiene campo para los derechos de acceso", "has no field for the access rights");

    const release = dspace.hold(isUpload);
    await dialog.getByRole("checkbox").check();
    await press("Depositar ahora", "Deposit now");
    await expect(dialog.getByRole("progressbar")).not.toHaveAttribute("value", "0");
    await check("Enviando «tesis.pdf»…", "Sending “tesis.pdf”…");
    dspace.uploadLimit = 5;
    release();
    await check("quedó un borrador privado", "A private draft");

    dspace.uploadLimit = 100;
    await press("Reintentar", "Try again");
    await check("Depósito publicado", "Deposit published");
    expect(await dspace.downloads(dspace.items[0])).toEqual({ "tesis.pdf": 401, "anexo.csv": 200 });
  });
}
