/** The built-in edge shapes. Each is a service like a third party's. */
package org.shearline.solvers.edge;
