package org.shearline.team.git;

/** Who makes a commit. Either part is empty while git has not been told it. */
public record Author(String name, String email) {}
