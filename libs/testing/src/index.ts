export { manualLoader, type ManualLoader } from './manual-loader';
export { provideI18nTesting, type I18nTestingConfig } from './provide-i18n-testing';
