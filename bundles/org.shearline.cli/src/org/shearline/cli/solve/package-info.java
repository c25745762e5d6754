/** The commands that work on one solver, with no project. */
package org.shearline.cli.solve;
