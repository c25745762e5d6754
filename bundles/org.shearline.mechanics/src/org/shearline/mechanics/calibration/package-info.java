/**
 * Cutting laws fitted to orthogonal tests. Units: mm, m/min, degrees, MPa, and N on 1 mm of width.
 */
package org.shearline.mechanics.calibration;
