export const recurrencesKinds = {};
