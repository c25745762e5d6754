/** The commands that check, run and optimise project files. */
package org.shearline.cli.project;
