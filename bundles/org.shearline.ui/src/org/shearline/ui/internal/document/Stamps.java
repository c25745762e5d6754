package org.shearline.ui.internal.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/** The times, sizes and identities of some files, which tell cheaply that one has changed. */
public final class Stamps {
    private final Map<Path, String> stamps;

    private Stamps(Map<Path, String> stamps) {
        this.stamps = stamps;
    }

    /** The files as they are now; a missing one has a stamp too. */
    public static Stamps of(Collection<Path> files) {
        return new Stamps(Map.of()).and(files);
    }

    /** These stamps, and present ones for the files that have none yet. */
    public Stamps and(Collection<Path> files) {
        Map<Path, String> all = new HashMap<>(stamps);
        files.forEach(file -> all.computeIfAbsent(file, Stamps::stamp));
        return new Stamps(all);
    }

    /** Whether every file is still as it was. */
    public boolean hold() {
        return stamps.entrySet().stream()
                .allMatch(old -> old.getValue().equals(stamp(old.getKey())));
    }

    private static String stamp(Path file) {
        try {
            BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
            return facts.lastModifiedTime() + " " + facts.size() + " " + facts.fileKey();
        } catch (IOException e) {
            return "missing";
        }
    }
}
