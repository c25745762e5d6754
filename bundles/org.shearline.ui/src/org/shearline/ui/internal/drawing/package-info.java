/** The drawing of a tool with its angles, as a figure. No widgets. */
package org.shearline.ui.internal.drawing;
