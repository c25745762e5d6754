/** Draws figures as SVG, with no display and no font library. */
package org.shearline.report.svg;
