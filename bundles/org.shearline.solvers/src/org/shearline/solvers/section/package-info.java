/** The {@code section} solver, and the parts of it on which {@code turning} builds. */
package org.shearline.solvers.section;
