import type { ClassProvider, FactoryProvider, Provider, Type } from '@angular/core';
import { MissingTranslationHandler } from '../service/translate-service';
import { TranslateCompiler } from '../plugins/translate-compiler';
import { TranslateLoader } from '../plugins/translate-loader';
import { TranslateParser } from '../plugins/translate-parser';

/** A provider, a class, or a function that runs in an injection context. */
export type TranslateProvider = Provider | (() => unknown);

/** The parts of a service that an application can replace. */
export interface TranslateProviders {
  loader?: TranslateProvider;
  compiler?: TranslateProvider;
  parser?: TranslateProvider;
  missingTranslationHandler?: TranslateProvider;
}

type Plugin<T> = Type<T> | (() => T);
type PluginProvider = ClassProvider | FactoryProvider;

/** Provides a loader, from a class or a function. */
export function provideTranslateLoader(loader: Type<TranslateLoader>): ClassProvider;
export function provideTranslateLoader(loader: () => TranslateLoader): FactoryProvider;
export function provideTranslateLoader(
  loader: Type<TranslateLoader> | (() => TranslateLoader),
): ClassProvider | FactoryProvider;
export function provideTranslateLoader(loader: Plugin<TranslateLoader>): PluginProvider {
  return bind(TranslateLoader, loader);
}

/** Provides a compiler, from a class or a function. */
export function provideTranslateCompiler(compiler: Type<TranslateCompiler>): ClassProvider;
export function provideTranslateCompiler(compiler: () => TranslateCompiler): FactoryProvider;
export function provideTranslateCompiler(
  compiler: Type<TranslateCompiler> | (() => TranslateCompiler),
): ClassProvider | FactoryProvider;
export function provideTranslateCompiler(compiler: Plugin<TranslateCompiler>): PluginProvider {
  return bind(TranslateCompiler, compiler);
}

/** Provides a parser, from a class or a function. */
export function provideTranslateParser(parser: Type<TranslateParser>): ClassProvider;
export function provideTranslateParser(parser: () => TranslateParser): FactoryProvider;
export function provideTranslateParser(
  parser: Type<TranslateParser> | (() => TranslateParser),
): ClassProvider | FactoryProvider;
export function provideTranslateParser(parser: Plugin<TranslateParser>): PluginProvider {
  return bind(TranslateParser, parser);
}

/** Provides a handler for missing keys, from a class or a function. */
export function provideMissingTranslationHandler(
  handler: Type<MissingTranslationHandler>,
): ClassProvider;
export function provideMissingTranslationHandler(
  handler: () => MissingTranslationHandler,
): FactoryProvider;
export function provideMissingTranslationHandler(
  handler: Type<MissingTranslationHandler> | (() => MissingTranslationHandler),
): ClassProvider | FactoryProvider;
export function provideMissingTranslationHandler(
  handler: Plugin<MissingTranslationHandler>,
): PluginProvider {
  return bind(MissingTranslationHandler, handler);
}

/** The providers of the plugins that a config names. */
export function pluginProviders(config: TranslateProviders, handlerToken: unknown): Provider[] {
  const plugins = [
    [TranslateLoader, config.loader],
    [TranslateCompiler, config.compiler],
    [TranslateParser, config.parser],
    [handlerToken, config.missingTranslationHandler],
  ] as const;
  return plugins.flatMap(([token, plugin]) =>
    typeof plugin === 'function' ? bind(token, plugin) : (plugin ?? []),
  );
}

export function bind(provide: unknown, plugin: Plugin<unknown>): PluginProvider {
  // Only a class has a `prototype` that cannot be replaced.
  const isClass = Object.getOwnPropertyDescriptor(plugin, 'prototype')?.writable === false;
  return isClass ? { provide, useClass: plugin as Type<unknown> } : { provide, useFactory: plugin };
}
