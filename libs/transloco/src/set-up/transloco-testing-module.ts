import {
  Inject,
  inject,
  Injectable,
  InjectionToken,
  type ModuleWithProviders,
  NgModule,
  provideAppInitializer,
} from '@angular/core';
import { lastValueFrom, type Observable, of } from 'rxjs';
import type { PartialTranslocoConfig } from '../config/transloco-config';
import type { HashMap, Translation } from '../config/types';
import type { TranslocoLoader } from '../plugins/loader';
import { TranslocoService } from '../service/transloco-service';
import { provideTransloco } from './provide-transloco';
import { TranslocoModule } from './transloco-module';

/** The options of `TranslocoTestingModule.forRoot`. */
export interface TranslocoTestingOptions {
  /** The dictionaries, by paths such as `de` and `shop/de`. */
  langs?: HashMap<Translation>;
  translocoConfig?: PartialTranslocoConfig;
  /** Loads all of them before the test. */
  preloadLangs?: boolean;
}

const TEST_LANGS = /* @__PURE__ */ new InjectionToken<HashMap<Translation>>('TEST_LANGS');

/** A loader that answers at once, from the test's dictionaries. */
@Injectable()
export class TestingLoader implements TranslocoLoader {
  constructor(
    // eslint-disable-next-line @angular-eslint/prefer-inject -- Tests pass them to the constructor.
    @Inject(TEST_LANGS) private readonly langs: Required<TranslocoTestingOptions>['langs'],
  ) {}

  getTranslation(path: string): Observable<Translation> | Promise<Translation> {
    return of(this.langs[path] as Translation);
  }
}

/** The pipe, the directive and the service for a unit test. The store's own API reads its dictionaries too. */
@NgModule({ exports: [TranslocoModule] })
export class TranslocoTestingModule {
  static forRoot(options: TranslocoTestingOptions): ModuleWithProviders<TranslocoTestingModule> {
    const { langs = {}, translocoConfig: given, preloadLangs } = options;
    const missingHandler = { logMissingKey: false, ...given?.missingHandler };
    return {
      ngModule: TranslocoTestingModule,
      providers: [
        provideTransloco({
          loader: TestingLoader,
          config: { prodMode: true, ...given, missingHandler },
        }),
        { provide: TEST_LANGS, useValue: langs },
        provideAppInitializer(() => {
          const service = inject(TranslocoService);
          const paths = preloadLangs ? Object.keys(langs) : [];
          return Promise.all(
            paths.map((path) => lastValueFrom(service.load(path), { defaultValue: null })),
          );
        }),
      ],
    };
  }
}
