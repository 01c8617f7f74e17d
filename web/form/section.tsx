import { type ComponentProps, useId, useState } from "react";
import { Button } from "../ui/button";
import { useWords } from "../ui/words";
import { ForStaff } from "./for-staff";
import { SectionHelp } from "./lazy-parts";

interface Props extends ComponentProps<"section"> {
  title: string;
  /** The card whose fields its help explains. */
  help?: string;
}

export function Section({ title, help, children, ...rest }: Props) {
  const { t } = useWords();
  const id = useId();
  const [isHelping, setHelping] = useState(false);
  return (
    <section className="card stack" aria-labelledby={id} {...rest}>
      <div className="section-head">
        <h2 id={id}>{title}</h2>
        {help && (
          <ForStaff>
            <Button look="link" aria-expanded={isHelping} aria-describedby={id} onClick={() => setHelping(!isHelping)}>
              {t("form.help")}
            </Button>
          </ForStaff>
        )}
      </div>
      {help && isHelping && <SectionHelp card={help} />}
      {children}
    </section>
  );
}
