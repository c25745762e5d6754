/** The wizard that imports a table into a test series. */
package org.shearline.ui.lab.internal.table;
