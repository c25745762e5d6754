/** Carries the uncertainties of a case's inputs to its outputs, for any solver. */
package org.shearline.engine.uncertainty;
