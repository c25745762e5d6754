/** The commands and options that bring laboratory data in. */
package org.shearline.cli.lab;
