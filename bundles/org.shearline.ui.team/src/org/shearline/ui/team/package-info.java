/** The Team menu: share, clone, changes, commit, push, pull, history and compare. */
package org.shearline.ui.team;
