import { normalize } from "./characters";
import { fieldInfo, isFieldName } from "./fields";
import { countPlaceholders, Pattern } from "./pattern";
import { SEE_ALSO } from "./vocabulary";

export interface Field {
  /** In capitals. An older name stays as it is. */
  readonly name: string;
  readonly value: string;
}

/** A field as a user gives it in an option, if the name can be one. */
export function toField(name: string, value: string): Field | undefined {
  const capitals = name.trim().replace(/^#/, "").toUpperCase();
  return isFieldName(capitals) ? { name: capitals, value: normalize(value) } : undefined;
}

const GND_PREFIX = "http://d-nb.info/gnd/";

/** What the meta fields mean, whatever syntax they came in. */
export class Header<F extends Field = Field> {
  readonly prefix: Pattern;
  readonly target: Pattern;
  readonly relation: string;
  /** Set if RELATION has a placeholder. The annotation token then completes the relation. */
  readonly relationPattern: Pattern | undefined;
  readonly message: string;
  /** An old FORMAT stands for a PREFIX, which counts where none is given. */
  readonly impliesPrefix: boolean;
  readonly impliedPrefix: string | undefined;
  private readonly inForce = new Map<string, F>();

  constructor(readonly fields: readonly F[]) {
    const names = new Set(fields.map((field) => field.name));
    for (const field of fields) {
      const successor = fieldInfo(field.name)?.successor;
      this.inForce.set(successor && !names.has(successor) ? successor : field.name, field);
    }
    this.impliesPrefix = /^[GP]ND-BEACON$/i.test(this.value("FORMAT"));
    this.impliedPrefix = this.impliesPrefix && !this.value("PREFIX") ? GND_PREFIX : undefined;
    this.prefix = new Pattern(this.impliedPrefix ?? this.value("PREFIX"));
    this.target = new Pattern(this.value("TARGET"));
    this.relation = this.value("RELATION") || SEE_ALSO;
    this.relationPattern =
      countPlaceholders(this.relation) > 0 ? new Pattern(this.relation) : undefined;
    this.message = this.value("MESSAGE");
  }

  /** The field that counts for a name: the last of that name, or else of its older name. */
  field(name: string): F | undefined {
    return this.inForce.get(name);
  }

  value(name: string): string {
    const field = this.field(name);
    return field ? plainValue(field) : "";
  }

  /** The name that a field is read as. */
  nameOf(field: Field): string {
    const successor = fieldInfo(field.name)?.successor;
    return successor && this.field(successor)?.name === field.name ? successor : field.name;
  }

  isInForce(field: Field): boolean {
    return this.field(this.nameOf(field)) === field;
  }

  /** PREFIX and TARGET are patterns, and so is a RELATION with a placeholder. */
  isPattern(name: string): boolean {
    return name === "RELATION"
      ? this.relationPattern !== undefined
      : fieldInfo(name)?.type === "pattern";
  }

  patternOf(side: Side): Pattern {
    return side === "source" ? this.prefix : this.target;
  }

  /** Headers with the same key build the same links. */
  get linkKey(): string {
    return [this.prefix.text, this.target.text, this.relation, this.message].join("\n");
  }
}

export type Side = "source" | "target";
export const SIDES: readonly Side[] = ["source", "target"];
export const PATTERN_FIELD = { source: "PREFIX", target: "TARGET" } as const;

/** The 2012 draft let LINK's value stand in angle brackets. */
export function plainValue({ name, value }: Field): string {
  const isBracketed = name === "LINK" && value.startsWith("<") && value.endsWith(">");
  return isBracketed ? value.slice(1, -1).replace(/^ | $/g, "") : value;
}

/** The fields with some set anew: each in the place of its namesake, or else at the end. */
export function overrideFields<F extends Field>(fields: readonly F[], changes: readonly F[]): F[] {
  const pending = new Map(changes.map((change) => [change.name, change]));
  const changed = new Set(pending.keys());
  const kept = fields.flatMap((field) => {
    const name = changed.has(field.name) ? field.name : fieldInfo(field.name)?.successor;
    if (name === undefined || !changed.has(name)) return [field];
    const change = pending.get(name);
    pending.delete(name);
    return change ? [change] : [];
  });
  return [...kept, ...pending.values()];
}
