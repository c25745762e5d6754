/** Searches a solver's inputs for the best value of one output within limits on the others. */
package org.shearline.engine.optimization;
