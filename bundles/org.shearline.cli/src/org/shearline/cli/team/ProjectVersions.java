package org.shearline.cli.team;

import java.nio.file.Path;
import org.shearline.model.Project;
import org.shearline.model.file.ProjectException;
import org.shearline.model.file.Projects;

/** Reads the files that git hands over, which are temporary copies far from their libraries. */
final class ProjectVersions {
    private ProjectVersions() {}

    static Project read(Path file) throws ProjectException {
        return Projects.readAlone(Projects.bytesOf(file), file);
    }

    /** Git gives an empty base for a file that both sides have added. */
    static Project readBase(Path file) throws ProjectException {
        byte[] bytes = Projects.bytesOf(file);
        return bytes.length == 0 ? Projects.create(null) : Projects.readAlone(bytes, file);
    }
}
