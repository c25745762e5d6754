/** The {@code chip-flow} solver. */
package org.shearline.solvers.chipflow;
