package org.shearline.model;

/**
 * An XML comment written by hand, kept so that a save does not lose it.
 *
 * @param anchor names the child that the comment stands before
 * @param text what stands between the comment's delimiters
 */
public record Comment(String anchor, String text) {}
