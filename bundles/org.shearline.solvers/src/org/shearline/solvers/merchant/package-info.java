/** The {@code merchant} solver, and the inputs and outputs that all orthogonal solvers share. */
package org.shearline.solvers.merchant;
