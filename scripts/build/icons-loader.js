// A webpack loader for Fluent UI. Its controls take their icons from an index of 17 MB; this takes each from its own file.
const IMPORT = /import \{([^}]+)\} from ["']@fluentui\/react-icons["'];/g;
const SIZE_AND_STYLE = /\d*(Filled|Regular)$/;

/** `ChevronDown20Regular` is in `svg/chevron-down`. A name that is not where this says fails the build. */
function fileOf(name) {
  if (!SIZE_AND_STYLE.test(name)) return name.includes("Context") ? "providers" : "utils";
  return `svg/${name
    .replace(SIZE_AND_STYLE, "")
    .replace(/\B[A-Z]/g, "-$&")
    .toLowerCase()}`;
}

module.exports = (source) =>
  source.replace(IMPORT, (_, names) =>
    names
      .split(",")
      .map((name) => name.trim())
      .map((name) => `import { ${name} } from "@fluentui/react-icons/${fileOf(name.split(" ")[0])}";`)
      .join(""),
  );
