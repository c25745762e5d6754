/** Adds the rows of tables and the forces of dynamometer records to a project's test series. */
package org.shearline.tables.series;
