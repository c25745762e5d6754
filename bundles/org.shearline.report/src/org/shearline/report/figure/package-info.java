/**
 * The immutable description of a figure, in data coordinates and free of any toolkit. The SVG
 * renderer and the workbench's chart both draw it.
 */
package org.shearline.report.figure;
