/**
 * The geometry of drawing a figure: ranges, ticks, clipping, decimation, markers, arrowheads and
 * the placing of labels. A renderer supplies only a {@link org.shearline.report.draw.Surface}.
 */
package org.shearline.report.draw;
