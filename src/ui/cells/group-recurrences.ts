export const recurrencesViews = {};
