/** The command that fits cutting laws to measured tests. */
package org.shearline.cli.calibrate;
