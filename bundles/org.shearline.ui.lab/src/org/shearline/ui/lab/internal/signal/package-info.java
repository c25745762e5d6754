/** The window that plots a dynamometer record and adds its forces to a test series. */
package org.shearline.ui.lab.internal.signal;
