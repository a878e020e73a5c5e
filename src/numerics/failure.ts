/** Something the user should know: why a task was refused, or a warning about its result. */
export interface Notice {
  /** Stable, in kebab case, such as `negative-weight`. */
  code: string;
  /** The cause and the way out, as plain text. */
  message: string;
  /** The task field concerned, as a dotted path such as `measure.on.1` or `poles.0.at`. */
  field?: string;
  /** With the code `unknown-name`: the name, if it could become a parameter. */
  name?: string;
}

export interface Failure {
  ok: false;
  error: Notice;
}

/** Carries a refusal out of a computation. It becomes a `Failure` at the edge of the numerics. */
export class Refusal extends Error {
  constructor(readonly notice: Notice) {
    super(notice.message);
  }
}

export function refuse(code: string, message: string, field?: string): never {
  throw new Refusal({ code, message, field });
}

/** Runs `action`, and blames `field` for any refusal that does not name a field of its own. */
export function atField<T>(field: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof Refusal) error.notice.field ??= field;
    throw error;
  }
}
