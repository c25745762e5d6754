/** The direction of the chip in oblique free cutting. Units: N and radians. */
package org.shearline.mechanics.chipflow;
