import { type, type Shape } from "./expect";

declare global {
  namespace JSX {
    interface Element { tag: string }
    interface IntrinsicElements { p: { title?: string } }
  }
}

export const View = ({ shape }: { shape: Shape }) => (
  <p title={match (shape) { when { kind } -> kind }}>
    match (this) is text
    {match (shape) <
      when <kind: "circle", radius: Number> -> <p>{type(radius).is<number>()}</p>
      when <side> -> <p title={side} />
      //                ^ 2322
      when _ -> null
    >}
  </p>
);
