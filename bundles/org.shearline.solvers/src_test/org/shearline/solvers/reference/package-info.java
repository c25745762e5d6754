/** Access to the reference tables, for the tests of all solvers. */
package org.shearline.solvers.reference;
