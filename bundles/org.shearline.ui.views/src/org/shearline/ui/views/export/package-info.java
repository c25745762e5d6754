/** Writes results and reports to files. */
package org.shearline.ui.views.export;
