// What a count may cost, by either programme.

/** About five minutes' work on 64-bit words. */
export const MAX_OPERATIONS = 3e11;
export const MAX_BYTES = 1.5e9;
/** The cost of one BigInt operation, in words, beyond its digits. */
export const OVERHEAD = 60;
/** Past this many words, fast multiplication keeps the cost for each word about level. */
export const SCHOOLBOOK_WORDS = 150;
