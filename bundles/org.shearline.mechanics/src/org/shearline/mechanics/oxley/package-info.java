/** Oxley's predictive machining theory. Units: mm, N, MPa, m/min, °C and radians. */
package org.shearline.mechanics.oxley;
