/** The command that starts a new solver project. */
package org.shearline.cli.sdk;
