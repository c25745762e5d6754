/** The page of a test series: an editable grid that takes cells from a spreadsheet. */
package org.shearline.ui.internal.series;
