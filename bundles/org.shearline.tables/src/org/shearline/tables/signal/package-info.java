/** Reads dynamometer records of any length into a bounded amount of memory. */
package org.shearline.tables.signal;
