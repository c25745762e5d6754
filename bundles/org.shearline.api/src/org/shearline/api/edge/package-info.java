/**
 * Edge shapes for the {@code section} and {@code turning} solvers. Implement {@link
 * org.shearline.api.edge.EdgeShape} to add one; {@link org.shearline.api.edge.FlatEdge} builds any
 * edge of arcs and lines on a flat rake face.
 *
 * <p>The origin is the tip, the point of the edge nearest the axis of the work. x points away from
 * the axis, y the way the work moves past the tip, and z the way the tool feeds. Lengths are in mm
 * and angles in degrees.
 */
package org.shearline.api.edge;
