import { type ComponentProps, useId } from "react";

export function Section({ title, children, ...rest }: ComponentProps<"section"> & { title: string }) {
  const id = useId();
  return (
    <section className="card stack" aria-labelledby={id} {...rest}>
      <h2 id={id}>{title}</h2>
      {children}
    </section>
  );
}
