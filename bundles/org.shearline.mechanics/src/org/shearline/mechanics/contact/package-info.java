/** Vinogradov's chip-tool contact from the chip compression. Units: mm, N, MPa and radians. */
package org.shearline.mechanics.contact;
