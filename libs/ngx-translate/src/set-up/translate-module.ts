import { type ModuleWithProviders, NgModule } from '@angular/core';
import { TranslateDirective } from '../template/translate-directive';
import { TranslatePipe } from '../template/translate-pipe';
import {
  defaultProviders,
  provideTranslateService,
  type RootTranslateServiceConfig,
} from './provide-translate-service';

/** The options of `TranslateModule.forRoot` and `forChild`. */
export interface TranslateModuleConfig extends RootTranslateServiceConfig {
  /** Gives a child a language and messages of its own. */
  isolate?: boolean;
}

/** The pipe and the directive, and the set-up for an application of NgModules. */
@NgModule({
  imports: [TranslatePipe, TranslateDirective],
  exports: [TranslatePipe, TranslateDirective],
})
export class TranslateModule {
  /** `provideTranslateService`, for the root module. */
  static forRoot(config: TranslateModuleConfig = {}): ModuleWithProviders<TranslateModule> {
    return { ngModule: TranslateModule, providers: provideTranslateService(config) };
  }

  /** A service for a lazy module. It inherits each plugin that the config does not name. */
  static forChild(config: TranslateModuleConfig = {}): ModuleWithProviders<TranslateModule> {
    return { ngModule: TranslateModule, providers: defaultProviders(config, !!config.isolate) };
  }
}
