package org.shearline.api.edge;

/**
 * A point of an edge with its directions.
 *
 * @param position offset from the tip
 * @param tangent unit vector along the edge, towards growing arc length
 * @param face unit vector in the rake face, normal to the edge, pointing from the edge into the
 *     face. It is (1, 0, 0) at the tip of a tool with no rake
 */
public record EdgePoint(Vector position, Vector tangent, Vector face) {}
