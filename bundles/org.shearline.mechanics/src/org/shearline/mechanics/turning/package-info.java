/**
 * Forces in turning, summed over elements of the engaged edge. Lengths are in mm, angles in
 * radians, forces in N and stresses in MPa.
 */
package org.shearline.mechanics.turning;
