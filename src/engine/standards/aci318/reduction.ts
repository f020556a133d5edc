/** The strength reduction factors. */

/** Tension-controlled and compression-controlled sections (Table 21.2.2). */
export const PHI_TENSION = 0.9;
export const PHI_COMPRESSION = 0.65;

/** Shear and torsion (Table 21.2.1). */
export const PHI_SHEAR = 0.75;
