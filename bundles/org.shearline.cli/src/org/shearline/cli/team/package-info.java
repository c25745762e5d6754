/** The commands that compare and merge project files. */
package org.shearline.cli.team;
