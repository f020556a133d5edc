/** The product's version. package.json and manifest.xml carry the same, and a test holds the three together. */
export const VERSION = "1.1.0";
