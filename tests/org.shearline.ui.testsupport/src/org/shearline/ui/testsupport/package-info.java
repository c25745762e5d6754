/** Helpers for tests that drive the real workbench from its UI thread. */
package org.shearline.ui.testsupport;
