import { TestEnvironment } from 'jest-environment-jsdom';

/** jsdom with Node's `fetch`, so that `HttpClient`'s default backend can reach a real server. */
export default class NetworkEnvironment extends TestEnvironment {
  async setup() {
    await super.setup();
    Object.assign(this.global, {
      fetch,
      Headers,
      Request,
      Response,
      AbortController,
      TextDecoder,
      ArrayBuffer,
      Uint8Array,
    });
  }
}
