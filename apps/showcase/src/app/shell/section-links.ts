import { Component, inject } from '@angular/core';
import { RouterLink, RouterLinkActive } from '@angular/router';
import { I18nStore, TranslatePipe } from 'ngx-i18n-store';
import { SECTIONS } from './sections';

@Component({
  selector: 'app-section-links',
  imports: [RouterLink, RouterLinkActive, TranslatePipe],
  template: `
    <nav [attr.aria-label]="'nav.label' | translate">
      @for (section of sections; track section.path) {
        <a
          [routerLink]="'/' + section.path"
          routerLinkActive
          ariaCurrentWhenActive="page"
          [routerLinkActiveOptions]="{ exact: !section.path }"
          [attr.data-status]="section.status()"
        >
          <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
            <path [attr.d]="section.icon" />
          </svg>
          {{ section.label | translate }}
        </a>
      }
    </nav>
  `,
  styleUrl: './section-links.css',
})
export class SectionLinks {
  private readonly i18n = inject(I18nStore);
  protected readonly sections = SECTIONS.map((section) => ({
    ...section,
    status: this.i18n.routeStatus(section.path),
  }));
}
