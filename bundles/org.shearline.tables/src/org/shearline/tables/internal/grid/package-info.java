/** Turns CSV, TSV and XLSX files into rows of cells, with no idea of what the cells mean. */
package org.shearline.tables.internal.grid;
