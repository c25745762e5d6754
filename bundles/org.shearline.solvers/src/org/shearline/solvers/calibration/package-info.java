/** The cutting laws whose constants come from a calibration, and the range that it covers. */
package org.shearline.solvers.calibration;
