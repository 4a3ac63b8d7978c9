import { Injectable } from '@angular/core';

/** Lets the page that is shown have a say in a switch of language. */
@Injectable({ providedIn: 'root' })
export class SwitchConsent {
  private decide?: () => boolean | Promise<boolean>;

  /** Has `decide` asked about each switch, until the returned function is called. */
  require(decide: () => boolean | Promise<boolean>): () => void {
    this.decide = decide;
    return () => (this.decide = undefined);
  }

  ask(): boolean | Promise<boolean> {
    return this.decide?.() ?? true;
  }
}
