/**
 * The uncut chip in longitudinal turning, for any edge curve. {@link
 * org.shearline.mechanics.section.Section} is the way in.
 *
 * <p>Axes: x is radial, y the way the work moves past the tip, z the feed direction. Lengths are in
 * mm and angles in radians.
 */
package org.shearline.mechanics.section;
