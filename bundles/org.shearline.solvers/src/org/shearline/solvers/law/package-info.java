/** The cutting laws {@code kienzle} and {@code contact}. Each is a service like a third party's. */
package org.shearline.solvers.law;
