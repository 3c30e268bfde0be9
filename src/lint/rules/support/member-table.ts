const GETTER = 0b01;
const SETTER = 0b10;

/** The names that an object or class has defined so far. Only a getter and a setter can share one. */
export class MemberTable {
  readonly #taken = new Map<string, number>();

  /** Records a member, and says whether it replaces an earlier one. */
  redefines(name: string, kind: string): boolean {
    const slots = kind === "get" ? GETTER : kind === "set" ? SETTER : GETTER | SETTER;
    const taken = this.#taken.get(name) ?? 0;
    this.#taken.set(name, taken | slots);
    return (taken & slots) !== 0;
  }
}
