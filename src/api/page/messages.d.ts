// The service makes messages.js from the catalogues in src/language.

/** Text, a value by its name, or the plural forms for a count. */
export type Part = string | { name: string; forms?: Record<string, Part[]> };

/** By language and id. */
export const CATALOGUES: Record<string, Record<string, Part[]>>;
