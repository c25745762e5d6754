package org.shearline.mechanics.section;

/**
 * A point of a cutting edge with its directions.
 *
 * @param position offset from the tip
 * @param tangent unit vector along the edge, towards growing arc length
 * @param face unit vector in the rake face, normal to the edge, pointing into the face
 */
public record EdgeFrame(Vec3 position, Vec3 tangent, Vec3 face) {}
