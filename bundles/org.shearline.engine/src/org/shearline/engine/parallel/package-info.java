/** Spreads numbered pieces of work over threads, keeps their order, and survives one that hangs. */
package org.shearline.engine.parallel;
