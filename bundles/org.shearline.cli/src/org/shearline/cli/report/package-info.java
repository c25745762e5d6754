/** The command that writes reports and figures. */
package org.shearline.cli.report;
