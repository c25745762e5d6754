/** Fits cutting laws to a user's tests, ranks them, and stores the chosen one in a project. */
package org.shearline.engine.calibration;
