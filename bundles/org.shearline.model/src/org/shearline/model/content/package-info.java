/** Questions about a project in memory: its keyed values, ids, references and labels. */
package org.shearline.model.content;
