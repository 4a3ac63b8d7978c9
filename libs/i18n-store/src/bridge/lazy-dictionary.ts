import type { FlatDictionary } from 'ngx-i18n-store/messages';

/**
 * A flat dictionary that is made when it is first read. The layers for other libraries read their
 * own form of the messages, so an application that uses none of the store's API never pays for it.
 */
export abstract class LazyDictionary extends Map<string, string> {
  private isFilled = false;

  constructor() {
    super();
    // Not a method of that name, whose computed key would keep bundlers from dropping the class.
    Object.defineProperty(this, Symbol.iterator, { value: this.entries });
  }

  protected abstract flatten(): FlatDictionary;

  protected fill(): void {
    if (this.isFilled) return;
    this.flatten().forEach((message, key) => super.set(key, message));
    this.isFilled = true;
  }

  override get size(): number {
    this.fill();
    return super.size;
  }

  override get(key: string): string | undefined {
    this.fill();
    return super.get(key);
  }

  override has(key: string): boolean {
    this.fill();
    return super.has(key);
  }

  override forEach(...args: Parameters<Map<string, string>['forEach']>): void {
    this.fill();
    super.forEach(...args);
  }

  override keys(): MapIterator<string> {
    this.fill();
    return super.keys();
  }

  override values(): MapIterator<string> {
    this.fill();
    return super.values();
  }

  override entries(): MapIterator<[string, string]> {
    this.fill();
    return super.entries();
  }
}
