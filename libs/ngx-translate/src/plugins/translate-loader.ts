import { Injectable } from '@angular/core';
import { type Observable, of } from 'rxjs';
import type { TranslationObject } from '../trees/translation';

/** Fetches the dictionary of a language. */
export abstract class TranslateLoader {
  abstract getTranslation(lang: string): Observable<TranslationObject>;
}

/** The default loader: every dictionary is empty. */
@Injectable()
export class TranslateNoOpLoader extends TranslateLoader {
  getTranslation(lang: string): Observable<TranslationObject>;
  getTranslation(): Observable<TranslationObject> {
    return of({});
  }
}
