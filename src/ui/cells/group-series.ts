export const seriesViews = {};
