/** What one solve leaves for the next. */
export interface CoverMemory {
  readonly solved: Map<string, Int32Array>;
}

export function createCoverMemory(): CoverMemory {
  return { solved: new Map() };
}
