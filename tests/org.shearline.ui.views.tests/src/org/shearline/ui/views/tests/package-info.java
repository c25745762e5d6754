/** Tests of the charts, the views and the window, in the real workbench. */
package org.shearline.ui.views.tests;
