/**
 * Runs solvers. A {@link org.shearline.engine.Plan} is an immutable grid of cases, and the {@link
 * org.shearline.engine.Runner} turns it into results in the same order on any number of threads.
 */
package org.shearline.engine;
