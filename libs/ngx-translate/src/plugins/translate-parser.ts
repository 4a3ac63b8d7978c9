import { Injectable } from '@angular/core';
import { internalPrintParam } from 'ngx-i18n-store/messages';
import { getValue } from '../trees/get-value';
import type {
  InterpolateFunction,
  InterpolationContext,
  InterpolationParameters,
} from '../trees/translation';

const PLACEHOLDER = /\{\{\s?([^\s{}]*)\s?\}\}/g;

/** Fills a compiled message with params. */
export abstract class TranslateParser {
  abstract interpolate(
    expr: InterpolateFunction | string,
    params?: InterpolationParameters,
    context?: InterpolationContext,
  ): string | undefined;
}

/** The default parser, for `{{ name }}`. Each of its steps is there for subclasses to replace. */
@Injectable()
export class TranslateDefaultParser extends TranslateParser {
  /** Finds the placeholders. Its first group is the param's name. */
  templateMatcher: RegExp = PLACEHOLDER;

  interpolate(
    expr: InterpolateFunction | string,
    params?: InterpolationParameters,
    context?: InterpolationContext,
  ): string | undefined {
    if (typeof expr === 'function') return this.interpolateFunction(expr, params, context);
    return typeof expr === 'string' ? this.interpolateString(expr, params, context) : undefined;
  }

  protected interpolateFunction(
    fn: InterpolateFunction,
    params?: InterpolationParameters,
    context?: InterpolationContext,
  ): string {
    return fn(params, context);
  }

  protected interpolateString(
    expr: string,
    params?: InterpolationParameters,
    context?: InterpolationContext,
  ): string {
    if (!params || (this.templateMatcher === PLACEHOLDER && !expr.includes('{{'))) return expr;
    return expr.replace(
      this.templateMatcher,
      (typed, name: string) => this.getInterpolationReplacement(params, name, context) ?? typed,
    );
  }

  protected getInterpolationReplacement(
    params: InterpolationParameters,
    key: string,
    context?: InterpolationContext,
  ): string | undefined {
    return this.formatValue(getValue(params, key), context);
  }

  protected formatValue(value: unknown, context?: InterpolationContext): string | undefined;
  protected formatValue(value: unknown): string | undefined {
    if (typeof value === 'string') return value;
    const isPrintable = ['number', 'boolean', 'object'].includes(typeof value);
    return isPrintable ? internalPrintParam(value) : undefined;
  }
}
