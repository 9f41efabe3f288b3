/** What each counts as besides its text, in generated characters. An insertion is an include or a nested evaluation. */
export const COSTS = { token: 8, emptyCell: 40, call: 40, insertion: 1000 };
