/** What the commands share: the streams, the output options and the exit statuses. */
package org.shearline.cli.support;
