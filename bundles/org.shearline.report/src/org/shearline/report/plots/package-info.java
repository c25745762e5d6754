/**
 * Builds the figures that suit a result. The choice rests on the keys and units of its outputs and
 * curves, never on the solver's id. {@link org.shearline.report.plots.Figures} is the way in.
 */
package org.shearline.report.plots;
