// The least that a page on Radica's required libraries can be: each is used once, to draw one radio button.
import { QueryClient, QueryClientProvider, useQuery } from "@tanstack/react-query";
import { createInstance } from "i18next";
import { createElement as h } from "react";
import { createRoot } from "react-dom/client";
import { useForm } from "react-hook-form";

const i18n = createInstance();
i18n.init({ lng: "es", resources: { es: { translation: { open: "Acceso abierto" } } }, initAsync: false });

function Form() {
  const { register } = useForm();
  useQuery({ queryKey: [], queryFn: () => null });
  return h(
    "div",
    { role: "radiogroup" },
    h("label", {}, h("input", { type: "radio", ...register("right") }), i18n.t("open")),
  );
}

createRoot(document.getElementById("root")).render(h(QueryClientProvider, { client: new QueryClient() }, h(Form)));
