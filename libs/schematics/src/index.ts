export { fromNgxTranslate } from './from-ngx-translate/from-ngx-translate';
export { fromTransloco } from './from-transloco/from-transloco';
export { ngAdd } from './ng-add/ng-add';
export { scope } from './scope/scope';
export { widget } from './widget/widget';
