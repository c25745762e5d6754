/** Finds the cuts of a dynamometer record, and their mean forces above the idle level. */
package org.shearline.tables.steady;
