/** The command line. It needs no display, workspace or writable installation. */
package org.shearline.cli;
