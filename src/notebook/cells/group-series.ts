export const seriesKinds = {};
