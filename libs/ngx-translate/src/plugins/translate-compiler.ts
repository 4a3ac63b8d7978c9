import { Injectable } from '@angular/core';
import type {
  InterpolatableTranslationObject,
  InterpolateFunction,
  Translation,
  TranslationObject,
} from '../trees/translation';

/** Prepares messages once, as they are added. */
export abstract class TranslateCompiler {
  abstract compile(value: string, lang: string): Translation;
  abstract compileTranslations(translations: TranslationObject, lang: string): Translation;
}

/** The default compiler: it leaves messages as they are. */
@Injectable()
export class TranslateNoOpCompiler extends TranslateCompiler {
  compile(value: string, lang: string): string | InterpolateFunction;
  compile(value: string): string {
    return value;
  }

  compileTranslations(tree: TranslationObject, lang: string): InterpolatableTranslationObject;
  compileTranslations(tree: TranslationObject): InterpolatableTranslationObject {
    return tree;
  }
}
