/** The type of field `Key` in those members of `Subject` that can be an `Instance`. */
export type Part<Subject, Instance, Key extends keyof Instance> = 0 extends 1 & Subject
  ? Subject // The parts of `any` are `any`.
  : Subject extends Instance
    ? Subject[Key]
    : Instance extends Subject
      ? Instance[Key]
      : never;
