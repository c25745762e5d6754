/** The {@code oxley} solver and cutting law. */
package org.shearline.solvers.oxley;
