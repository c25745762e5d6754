/** Tests that drive the project editor in the real workbench. */
package org.shearline.ui.tests;
