export const fittingViews = {};
