/** Draws a figure on the screen. The only package that knows SWTChart. */
package org.shearline.ui.charts;
