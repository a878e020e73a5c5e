export const fittingKinds = {};
