/** The controls that the import wizard and the signal window share. */
package org.shearline.ui.lab.internal.common;
