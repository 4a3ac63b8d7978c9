import { Injectable } from '@angular/core';
import { type Observable, of } from 'rxjs';
import type { Translation } from '../trees/translation';

/** Fetches the dictionary of a language. */
export abstract class TranslateLoader {
  abstract getTranslation(lang: string): Observable<Translation>;
}

/** The default loader: every dictionary is empty. */
@Injectable()
export class TranslateNoOpLoader extends TranslateLoader {
  getTranslation(lang: string): Observable<Translation>;
  getTranslation(): Observable<Translation> {
    return of({});
  }
}
