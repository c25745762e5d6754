/** The columns of a table of results, the same for every format and for the workbench. */
package org.shearline.engine.columns;
