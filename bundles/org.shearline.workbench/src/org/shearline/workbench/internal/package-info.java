/** The workbench application: its workspace, window, menus and first start. */
package org.shearline.workbench.internal;
