package org.shearline.team.merge;

import java.util.List;
import java.util.function.Consumer;
import org.shearline.model.ModelFactory;
import org.shearline.model.Project;
import org.shearline.model.Study;
import org.shearline.model.Tool;
import org.shearline.model.examples.Examples;
import org.shearline.model.file.ProjectException;
import org.shearline.model.file.Projects;

/** Makes versions of the built-in example for tests. */
public final class Edits {
    private Edits() {}

    public static Project tour(Consumer<Project> edit) {
        Project project = Examples.builtIn();
        edit.accept(project);
        return reread(project);
    }

    /** The project as a colleague would get it: written and read again. */
    public static Project reread(Project project) {
        try {
            return Projects.readAlone(Projects.toBytes(project), null);
        } catch (ProjectException e) {
            throw new AssertionError(e);
        }
    }

    public static Tool straight(Project project) {
        return project.getTools().get(0);
    }

    public static Study sections(Project project) {
        return project.getStudies().get(2);
    }

    public static Tool addTool(Project project, String id, String name) {
        Tool tool = ModelFactory.eINSTANCE.createTool();
        tool.setId(id);
        tool.setName(name);
        project.getTools().add(tool);
        return tool;
    }

    public static List<String> texts(List<?> items) {
        return items.stream().map(Object::toString).toList();
    }
}
