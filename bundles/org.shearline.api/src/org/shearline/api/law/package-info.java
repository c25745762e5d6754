/**
 * Cutting laws: what the {@code turning} solver applies to each element of the engaged edge.
 * Implement {@link org.shearline.api.law.CuttingLaw} to add one.
 */
package org.shearline.api.law;
