/** Units of measurement, and numbers as people type and read them. */
package org.shearline.api.unit;
