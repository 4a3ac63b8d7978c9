/** The `fast-check` settings of a fuzz test: quick and seeded, unless the environment asks for more. */
export function fuzzRuns(quick: number): { numRuns: number; seed: number } {
  return {
    numRuns: Number(process.env['FUZZ_RUNS'] ?? quick),
    seed: Number(process.env['FUZZ_SEED'] ?? 2026),
  };
}
