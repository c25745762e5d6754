/** Orthogonal cutting on one shear plane. Units: mm, N, MPa and radians. */
package org.shearline.mechanics.merchant;
