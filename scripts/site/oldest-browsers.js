/** The first browsers that all lay out MathML and unpack gzip. The keys are those of MDN's data. */
export const OLDEST_BROWSERS = { chrome: "109", firefox: "113", safari: "16.4" };
