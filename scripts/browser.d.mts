/** The browser's path. */
export function findBrowser(): Promise<string>;
