import { inject, Injector } from '@angular/core';
import { internalEntryForLanguage as entryForLanguage } from 'ngx-i18n-store/messages';
import { catchError, map, type Observable, of, switchMap } from 'rxjs';
import {
  type Answer,
  canPass,
  encodePath,
  failIfAbsent,
  type Failure,
  I18N_CONFIG,
  type Loader,
  LOADER_MEMORY,
  loadFailure,
  type LoadRequest,
  requireObject,
} from '../core';
import { LOAD_SPLIT } from '../parts/load-split';
import type { PartFile, SplitLayout } from '../parts/split-layout';
import { takeEmbeddedManifest } from './embedded-manifest';
import { addQuery, type HttpOptions, injectJsonClient } from './http-options';
import { injectPreloadedFiles } from './preloaded-files';
import { sharedRequest } from './shared-request';

/** What `i18n-store build` writes: the hashed file of each scope and language. */
export interface Manifest {
  readonly version: number;
  readonly files: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** What `--split` adds. Its format is the build's own. */
  readonly split?: unknown;
}

/** The options of `manifestLoader`. */
export interface ManifestLoaderOptions extends HttpOptions {
  /** Where the manifest is; its files lie beside it. The default is `i18n/manifest.json`. */
  readonly url?: string;
  /** The manifest, imported into the bundle. That saves a request until one of its files is gone. */
  readonly manifest?: Manifest;
}

/**
 * Loads the content-hashed files that `i18n-store build` writes, which can be cached for ever.
 * When a deploy has removed one, it reads the new manifest and carries on.
 */
export function manifestLoader(options: ManifestLoaderOptions = {}): Loader {
  const { url = 'i18n/manifest.json', manifest: bundled } = options;
  const folder = url.replace(/[^/?]*(\?.*)?$/, '');

  const loader: Loader = (request) => {
    const client = injectJsonClient(options, request);
    const getFile = injectPreloadedFiles(client);
    const memory = inject(LOADER_MEMORY);
    const injector = inject(Injector);
    const key = `manifest ${url} ${client.id}`;
    // A loader that wraps this one would take a part for the whole, and might store it.
    const takesParts = !request.scope && inject(I18N_CONFIG, { optional: true })?.loader === loader;

    // The time in the URL keeps every cache from answering with an old manifest.
    const fetchManifest = (): Observable<Manifest> =>
      sharedRequest(memory, key, () =>
        client.get(addQuery(url, 't', Date.now())).pipe(
          map((json) => checkManifest(json, url)),
          catchError(failIfAbsent),
        ),
      );

    function fetchPart(name: string, isShared: boolean): Observable<PartFile> {
      const partUrl = folder + encodePath(name);
      const get = (): Observable<PartFile> =>
        getFile(partUrl).pipe(
          map((json) => checkPart(json, partUrl)),
          catchError(failIfAbsent),
        );
      return isShared ? sharedRequest(memory, `part ${partUrl} ${client.id}`, get) : get();
    }

    function fetchFile(manifest: Manifest): Observable<Answer> {
      const layout = takesParts && layoutOf(manifest);
      const parts = layout && injector.get(LOAD_SPLIT)(layout, request.language, fetchPart);
      if (parts) return parts;

      const file = findFile(manifest, request);
      if (!file) return of(null);
      const fileUrl = folder + encodePath(file);
      return getFile(fileUrl).pipe(
        map((json) => requireObject(json, fileUrl)),
        catchError(failIfAbsent),
      );
    }

    const embedded = !memory.has(key) && takeEmbeddedManifest(url);
    if (embedded) memory.set(key, of(checkManifest(embedded, url)));
    const known = bundled && !memory.has(key) ? of(checkManifest(bundled, url)) : fetchManifest();
    return known.pipe(
      switchMap((manifest) =>
        fetchFile(manifest).pipe(
          catchError((error: Failure) => {
            if (canPass(error)) throw error;
            // The first loader to find a file gone replaces the manifest for all of them.
            if (memory.get(key) === known) memory.delete(key);
            return fetchManifest().pipe(
              switchMap((current) => {
                if (versionOf(current, request) === versionOf(manifest, request)) throw error;
                return fetchFile(current);
              }),
            );
          }),
        ),
      ),
    );
  };
  return loader;
}

function checkManifest(json: unknown, url: string): Manifest {
  const { version, files, split } = requireObject(json, url) as Partial<Manifest>;
  const paths = Object.values(files ?? {}).flatMap((byLanguage) => Object.values(byLanguage ?? {}));
  if (version === 1 && files && paths.every((path) => typeof path === 'string'))
    return { version, files, split };
  throw loadFailure(
    `${url} is not a version 1 manifest, as "i18n-store build" of this release writes`,
  );
}

function findFile({ files }: Manifest, { scope, language }: LoadRequest): string | undefined {
  const byLanguage = (Object.hasOwn(files, scope) && files[scope]) || {};
  return entryForLanguage(byLanguage, language);
}

function checkPart(json: unknown, url: string): PartFile {
  if (Array.isArray(json) && json.every(Array.isArray)) return json as unknown as PartFile;
  throw loadFailure(`${url} is not a part of a dictionary, as "i18n-store build --split" writes`);
}

/** A layout of a later release is passed over, since the whole files are still there. */
function layoutOf({ split }: Manifest): SplitLayout | undefined {
  const layout = split as SplitLayout | undefined;
  return layout?.version === 1 ? layout : undefined;
}

/** Differs between two manifests if the files for a request do. */
function versionOf(manifest: Manifest, request: LoadRequest): string {
  const hashes = (!request.scope && layoutOf(manifest)?.hashes) || {};
  return `${findFile(manifest, request)} ${entryForLanguage(hashes, request.language)}`;
}
