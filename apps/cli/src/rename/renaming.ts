/** A key, with all below it, that gets another name. */
export class Renaming {
  constructor(
    readonly from: string,
    readonly to: string,
  ) {}

  covers(key: string): boolean {
    return key === this.from || key.startsWith(`${this.from}.`);
  }

  /** The new name of any key, which for most is the old one. */
  of(key: string): string {
    return this.covers(key) ? this.to + key.slice(this.from.length) : key;
  }
}
