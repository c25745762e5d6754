/** The {@code turning} solver: a cutting law summed along the engaged edge. */
package org.shearline.solvers.turning;
