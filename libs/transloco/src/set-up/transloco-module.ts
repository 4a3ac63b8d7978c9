import { NgModule } from '@angular/core';
import { TranslocoDirective } from '../template/transloco-directive';
import { TranslocoPipe } from '../template/transloco-pipe';

/** The pipe and the directive. */
@NgModule({
  imports: [TranslocoDirective, TranslocoPipe],
  exports: [TranslocoDirective, TranslocoPipe],
})
export class TranslocoModule {}
