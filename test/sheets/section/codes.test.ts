/**
 * A saved section sheet has no Format cell. It picks its units and equations by the letters of the name that
 * `RCBEAM.CODE` gives it, so that function must refuse it any code whose name it would misread.
 */
import { CODE_NAMES } from "../../../src/cells/code";
import { call } from "../../support/call";

test.each(CODE_NAMES)("a saved section sheet reads %s rightly", (name) => {
  const shown = `ACI ${call("RCBEAM.CODE", name)}`;
  // As MID(shown,8,1)="M" and RIGHT(shown,2)="19" do.
  expect(`318${shown[7] === "M" ? "M" : ""}-${shown.endsWith("19") ? 19 : 14}`).toBe(name);
});
