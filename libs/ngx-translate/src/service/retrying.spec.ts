import { defer, firstValueFrom, of, throwError } from 'rxjs';
import { provideTranslateService, TranslateService } from '../index';
import { TestBed } from '@angular/core/testing';

it('tries again unless shouldRetry gives false itself', async () => {
  let tries = 0;
  const answer = defer(() => (tries++ ? of({ a: 'A' }) : throwError(() => new Error('No'))));
  const loader = () => ({ getTranslation: () => answer });
  const retry = { count: 1, delay: 0, shouldRetry: () => undefined as never };
  TestBed.configureTestingModule({ providers: provideTranslateService({ loader, retry }) });
  expect(await firstValueFrom(TestBed.inject(TranslateService).use('en'))).toEqual({ a: 'A' });
});
