/** Runs named checks, prints the ones that fail, and counts both kinds. */
export class Tally {
  private passed = 0;
  private failed = 0;

  async check(name: string, run: () => unknown): Promise<void> {
    try {
      await run();
      this.passed++;
    } catch (error) {
      this.failed++;
      console.log(`FAILED ${name}\n${(error as Error).message.slice(0, 1500)}\n`);
    }
  }

  /** Prints the totals, and tells whether anything was checked and all of it held. */
  close(): boolean {
    console.log(`${this.passed} passed, ${this.failed} failed`);
    return this.passed > 0 && !this.failed;
  }
}
