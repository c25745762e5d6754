/** Designations of indexable inserts by ISO 1832. */
package org.shearline.mechanics.insert;
