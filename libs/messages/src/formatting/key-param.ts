/** A param that stands for the message of a key. Being a class, it cannot come from JSON data. */
export class KeyParam {
  constructor(readonly key: string) {}
}
