import { HttpClient, provideHttpClient } from '@angular/common/http';
import { Component, type EnvironmentProviders, inject, type Provider, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, type Route, RouterLink, RouterOutlet } from '@angular/router';

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterOutlet],
  template: '<a routerLink="/shop">{{ user() }}</a><router-outlet />',
})
class App {
  protected readonly user = signal('');

  constructor() {
    inject(HttpClient)
      .get<string>('user')
      .subscribe((user) => this.user.set(user));
  }
}

/** What all the measured applications share: the router, `HttpClient` and one route. */
export function bootstrap(route: Route, ...providers: (Provider | EnvironmentProviders)[]): void {
  void bootstrapApplication(App, {
    providers: [provideRouter([route]), provideHttpClient(), providers],
  });
}
