/** The {@code contact} solver. */
package org.shearline.solvers.contact;
